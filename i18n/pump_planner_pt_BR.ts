<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>PumpPlanner</name>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>No source can refill these tanks: {ids}. They give {volume:,.0f} m³ a day.</source>
      <translation>Nenhuma fonte consegue reabastecer estes reservatórios: {ids}. Eles fornecem {volume:,.0f} m³ por dia.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>The zone of {tanks} needs {need:,.0f} m³ a day, and its pumps ({ids}) can give {given:,.0f} m³, running all the time that they may.</source>
      <translation>A zona de {tanks} precisa de {need:,.0f} m³ por dia, e suas bombas ({ids}) conseguem fornecer {given:,.0f} m³, funcionando todo o tempo permitido.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>The zone of {tanks} needs {need:,.0f} m³ a day, and its inlets ({ids}) can give {given:,.0f} m³, with all pumps running.</source>
      <translation>A zona de {tanks} precisa de {need:,.0f} m³ por dia, e suas entradas ({ids}) conseguem fornecer {given:,.0f} m³, com todas as bombas ligadas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Of that need, {volume:,.0f} m³ go on to other zones.</source>
      <translation>Dessa necessidade, {volume:,.0f} m³ seguem para outras zonas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Tank {id} is too high to fill. Its lowest allowed level is at {floor:,.1f} {length}, and with all pumps running the mean head at its inlet is {head:,.1f} {length}.</source>
      <translation>O reservatório {id} está alto demais para encher. Seu menor nível permitido fica na cota {floor:,.1f} {length} e, com todas as bombas ligadas, a cota piezométrica média na entrada é {head:,.1f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Keeping that level takes {volume:,.0f} m³ a day more than arrives.</source>
      <translation>Manter esse nível exige {volume:,.0f} m³ por dia além do que chega.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>These tanks of its zone cannot be filled either: {ids}.</source>
      <translation>Também não é possível encher estes reservatórios da mesma zona: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Tank {id} ({volume:,.0f} m³) is down to its lowest allowed level for {hours:.1f} h a day, even with all pumps running. It does not store enough for the hours of high demand.</source>
      <translation>O reservatório {id} ({volume:,.0f} m³) fica no menor nível permitido {hours:.1f} h por dia, mesmo com todas as bombas ligadas. Sua reservação não basta para as horas de maior consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Tanks that run empty: {ids}.</source>
      <translation>Reservatórios que esvaziam: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Tanks that cannot keep their reserve: {ids}.</source>
      <translation>Reservatórios que não conseguem manter a reserva: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Junctions that lack pressure: {ids}.</source>
      <translation>Nós com falta de pressão: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>A control of {link} waits for level {level:.1f} {length} in tank {tank}, which can only be between {low:.1f} and {high:.1f} {length}. It never acts.</source>
      <translation>Um controle de {link} espera o nível {level:.1f} {length} no reservatório {tank}, que só pode ficar entre {low:.1f} e {high:.1f} {length}. Ele nunca atua.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>The controls of these links have the same fault: {ids}.</source>
      <translation>Os controles destes trechos têm o mesmo defeito: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>The model gives pumps up to {speed:g} times their normal speed: {ids}. A speed is a ratio: write 0.8 for 80 %.</source>
      <translation>O modelo dá a estas bombas até {speed:g} vezes a rotação nominal: {ids}. A rotação é relativa: escreva 0.8 para 80 %.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>EPANET cannot solve the network at {time}, even with tanks that never run empty. Look for valves that work against each other, and for extreme values.</source>
      <translation>O EPANET não consegue resolver a rede às {time}, mesmo com reservatórios que nunca esvaziam. Procure válvulas que atuam uma contra a outra e valores extremos.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>The cause is not known: EPANET cannot finish a run with all pumps running.</source>
      <translation>A causa não é conhecida: o EPANET não consegue concluir uma simulação com todas as bombas ligadas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>"Accept no worse than today" is not enough here.</source>
      <translation>Aqui, "Aceitar não piorar" não basta.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>The study has "Accept no worse than today" set here.</source>
      <translation>Aqui, o estudo tem a opção "Aceitar não piorar".</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>These results have no water age. Ask for them with age=True.</source>
      <translation>Estes resultados não têm a idade da água. Peça-os com age=True.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>The results are for 0 to {end:,} s from the start, not for {time:,.0f} s.</source>
      <translation>Os resultados vão de 0 a {end:,} s desde o início, e não incluem {time:,.0f} s.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>EPANET cannot solve all of this run. Mend that first; the diagnosis may help.</source>
      <translation>O EPANET não resolve toda esta simulação. Corrija isso primeiro; o diagnóstico pode ajudar.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>There is no node {id}.</source>
      <translation>Não há nó {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>There is no link {id}.</source>
      <translation>Não há trecho {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Size this main</source>
      <translation>Dimensionar esta adutora</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Size the tank or pump</source>
      <translation>Dimensionar reservatório ou bomba</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Accept today's shortfall here</source>
      <translation>Aceitar aqui o déficit atual</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Check these elements in the model</source>
      <translation>Verificar estes elementos no modelo</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Let a plan decide these pumps</source>
      <translation>Deixar um plano decidir estas bombas</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>The diagnosis found no problem.</source>
      <translation>O diagnóstico não encontrou problemas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Diagnosis. Warnings: {count}.</source>
      <translation>Diagnóstico. Avisos: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Diagnosis. Obstacles to a plan: {blocking}. Warnings: {count}.</source>
      <translation>Diagnóstico. Obstáculos a um plano: {blocking}. Avisos: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Obstacle: {text}</source>
      <translation>Obstáculo: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Warning: {text}</source>
      <translation>Aviso: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>and {count} more</source>
      <translation>e mais {count}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>There is no junction {id}.</source>
      <translation>Não há nó {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>The residual pressure must be 0 or more.</source>
      <translation>A pressão residual deve ser 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>The model's demand multiplier must be above 0.</source>
      <translation>O multiplicador de consumo do modelo deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>These are not IDs of the model, and are left out: {ids}.</source>
      <translation>Estes não são IDs do modelo, e ficam de fora: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table has no measurement of this model.</source>
      <translation>A tabela não tem nenhuma medição deste modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Empty cells, left out: {count:,}.</source>
      <translation>Células vazias, ignoradas: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line} has more cells than there are headings.</source>
      <translation>A linha {line} tem mais células do que cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table needs a row of headings with "time", and measurements below it. Give a column for each element, such as "J12 pressure (m)", or the columns "id" and "value".</source>
      <translation>A tabela precisa de uma linha de títulos com "hora", e das medições abaixo dela. Dê uma coluna para cada elemento, como "J12 pressão (m)", ou as colunas "id" e "valor".</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not a time such as 14:30 or 2025-03-10 14:30.</source>
      <translation>Linha {line}: "{cell}" não é um horário como 14:30 ou 2025-03-10 14:30.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table has dates but no times of day.</source>
      <translation>A tabela tem datas, mas não tem horários.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Some dates are missing, or are no days of the calendar.</source>
      <translation>Algumas datas faltam, ou não existem no calendário.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not pressure, flow or level.</source>
      <translation>Linha {line}: "{cell}" não é pressão, vazão nem nível.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>{id} does not suit its measurement. A pressure is at a junction, a level in a tank, and a flow in a pipe, pump or valve.</source>
      <translation>{id} não combina com a sua medição. A pressão é em um nó, o nível em um reservatório, e a vazão em uma tubulação, bomba ou válvula.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>{id} is both a node and a link. Say whether it is a pressure, a flow or a level.</source>
      <translation>{id} é um nó e também um trecho. Diga se é pressão, vazão ou nível.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The unit "{unit}" of {id} is not known. Use one of: {units}.</source>
      <translation>A unidade "{unit}" de {id} não é conhecida. Use uma destas: {units}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not a number.</source>
      <translation>Linha {line}: "{cell}" não é um número.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>At {id}, "{cell}" is read as {value:g}: its mark is taken as a decimal mark.</source>
      <translation>Em {id}, "{cell}" é lido como {value:g}: o seu separador é tomado como decimal.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>No measurement lies within the simulated hours.</source>
      <translation>Nenhuma medição está dentro das horas simuladas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>Measurements from outside the {hours:g} h that are simulated: {count:,}. They are compared as if those hours repeated.</source>
      <translation>Medições fora das {hours:g} h simuladas: {count:,}. São comparadas como se essas horas se repetissem.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>Measurements outside the simulated hours, left out: {count:,}.</source>
      <translation>Medições fora das horas simuladas, ignoradas: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>The flow in {id} is measured the other way. In the model it is positive from the link's start node to its end node.</source>
      <translation>A vazão em {id} foi medida no sentido contrário. No modelo ela é positiva do nó inicial para o nó final do trecho.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>{id} ({hours:.1f} h a day)</source>
      <translation>{id} ({hours:.1f} h por dia)</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>Pumps that are shut for the whole run: {ids}.</source>
      <translation>Bombas desligadas durante toda a simulação: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>Pumps that today's controls run too little or too late: {ids}.</source>
      <translation>Bombas que os controles atuais ligam por pouco tempo ou tarde demais: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>More pumping ends the shortage, so a plan may cost more than today.</source>
      <translation>Bombear mais elimina o déficit; por isso um plano pode custar mais que hoje.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>More pumping ends the shortage, but the study does not decide these pumps.</source>
      <translation>Bombear mais elimina o déficit, mas o estudo não decide estas bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails at the worst time, {time}, supply lasts {length}. Then these junctions lose their water: {ids}.</source>
      <translation>Se faltar energia no pior momento, às {time}, o abastecimento dura {length}. Depois, estes nós ficam sem água: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails, supply lasts for more than {hours:.0f} h.</source>
      <translation>Se faltar energia, o abastecimento dura mais de {hours:.0f} h.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>Tank {id} is empty at {time}, so it holds nothing for a power failure.</source>
      <translation>O reservatório {id} está vazio às {time}, por isso não tem reserva para uma falta de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails at the worst time, {time}, supply lasts {length}. Then tank {id} is empty.</source>
      <translation>Se faltar energia no pior momento, às {time}, o abastecimento dura {length}. Depois, o reservatório {id} fica vazio.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>No tank can supply these junctions, so they lose water at once: {ids}.</source>
      <translation>Nenhum reservatório consegue abastecer estes nós, que ficam sem água de imediato: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>For the others: {text}</source>
      <translation>Para os demais: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>These junctions lie too high for the minimum pressure: {ids}. Junction {id}, at {elevation:,.1f} {length}, gets at most {most:,.1f} {pressure} and needs {least:g}.</source>
      <translation>Estes nós estão altos demais para a pressão mínima: {ids}. O nó {id}, na cota {elevation:,.1f} {length}, recebe no máximo {most:,.1f} {pressure} e precisa de {least:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>These junctions lack pressure at some hours, today and with all pumps running: {ids}. Junction {id} falls to {value:,.1f} {pressure} at {time}, and needs {least:g}.</source>
      <translation>Falta pressão nestes nós em algumas horas, hoje e com todas as bombas ligadas: {ids}. O nó {id} cai a {value:,.1f} {pressure} às {time} e precisa de {least:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>With the tanks full and the pumps off they have enough, so a plan may avoid it.</source>
      <translation>Com os reservatórios cheios e as bombas desligadas, a pressão basta; por isso um plano talvez evite o problema.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/profile.py" />
      <source>A profile needs at least two different nodes.</source>
      <translation>Um perfil precisa de pelo menos dois nós diferentes.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/profile.py" />
      <source>No path joins {start} and {end}.</source>
      <translation>Nenhum caminho liga {start} a {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} keeps running when its water has nowhere to go. It has a constant power and no curve, so its lift rises to {lift:,.0f} {length}.</source>
      <translation>A bomba {id} continua ligada quando a água não tem para onde ir. Ela tem potência constante e não tem curva; por isso sua altura manométrica sobe a {lift:,.0f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} works near shut-off for {hours:.1f} h a day: it gives {rate:,.1f} {flow}, and the middle of its curve is at {middle:,.1f} {flow}.</source>
      <translation>A bomba {id} opera perto da vazão nula (shut-off) {hours:.1f} h por dia: fornece {rate:,.1f} {flow}, e o meio da sua curva fica em {middle:,.1f} {flow}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} works beyond the end of its curve: it gives {rate:,.1f} {flow}, and its curve ends at {last:,.1f} {flow}. Its head and its energy there are a guess.</source>
      <translation>A bomba {id} opera além do fim da sua curva: fornece {rate:,.1f} {flow}, e a curva termina em {last:,.1f} {flow}. Ali, sua altura manométrica e sua energia são uma suposição.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>These pumps do the same: {ids}.</source>
      <translation>O mesmo ocorre com estas bombas: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_points.py" />
      <source>There is no pump {id}.</source>
      <translation>Não há bomba {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Pressure</source>
      <translation>Pressão</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Hydraulic head</source>
      <translation>Carga hidráulica</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Demand</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Water age</source>
      <translation>Idade da água</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Flow</source>
      <translation>Vazão</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Velocity</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Head loss</source>
      <translation>Perda de carga</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Unit head loss</source>
      <translation>Perda de carga unitária</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>There is no result named {name}.</source>
      <translation>Não há resultado chamado {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Closed</source>
      <translation>Fechada</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Open</source>
      <translation>Aberta</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Active</source>
      <translation>Ativa</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Pumped water runs back down through {ids}, to a reservoir or to the suction side: {volume:,.0f} m³ a day. The pumps that lift it: {pumps}.</source>
      <translation>A água bombeada retorna por {ids}, para um manancial ou para a sucção: {volume:,.0f} m³ por dia. Bombas que a recalcam: {pumps}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Closing that way ends the shortage. Is a closed valve missing in the model?</source>
      <translation>Fechar esse caminho elimina o déficit. Falta uma válvula fechada no modelo?</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Valves hold the water back: {ids}. The head loss is up to {loss:.4g} {length}.</source>
      <translation>Há válvulas restringindo a água: {ids}. A perda de carga chega a {loss:.4g} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Opening them ends the shortage. Check their settings and their controls.</source>
      <translation>Abri-las elimina o déficit. Verifique seus ajustes e seus controles.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>This main is the bottleneck: {ids}. Pipe {id} ({diameter:g} {diameter_unit}) loses {loss:.4g} {length} of head over {distance:,.0f} {length}, at {rate:,.1f} {flow}.</source>
      <translation>Esta adutora é o gargalo: {ids}. A tubulação {id} ({diameter:g} {diameter_unit}) perde {loss:.4g} {length} de carga em {distance:,.0f} {length}, com {rate:,.1f} {flow}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>With a wider main and the pumps running, the shortage ends.</source>
      <translation>Com uma adutora de maior diâmetro e as bombas ligadas, o déficit acaba.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>No pipe joins these junctions to a reservoir or a tank, so EPANET cannot run the model: {ids}. Connect them or delete them.</source>
      <translation>Nenhuma tubulação liga estes nós a um manancial ou reservatório; por isso o EPANET não consegue simular o modelo: {ids}. Conecte-os ou exclua-os.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>These junctions have demand, but no water can reach them: {ids}.</source>
      <translation>Estes nós têm consumo, mas a água não consegue chegar a eles: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>The links that lead there are closed, or point the other way: {ids}.</source>
      <translation>Os trechos que levam até lá estão fechados ou no sentido contrário: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts empty, at {level:,.2f} {length}.</source>
      <translation>O reservatório {id} começa vazio, com {level:,.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, below its reserve of {floor:,.2f} {length}.</source>
      <translation>O reservatório {id} começa com {level:,.2f} {length}, abaixo da sua reserva de {floor:,.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, and falls to {floor:,.2f} {length} before the pumps can raise it.</source>
      <translation>O reservatório {id} começa com {level:,.2f} {length} e cai a {floor:,.2f} {length} antes que as bombas consigam elevar o nível.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>These tanks start too low as well: {ids}.</source>
      <translation>Estes reservatórios também começam com nível baixo demais: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, but with all pumps running it comes back only to {reach:,.2f} {length}. A timetable must end as high as it starts.</source>
      <translation>O reservatório {id} começa com {level:,.2f} {length}, mas com todas as bombas ligadas só volta a {reach:,.2f} {length}. Uma programação horária deve terminar com o nível tão alto quanto no início.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>These tanks do not come back either: {ids}.</source>
      <translation>Estes reservatórios também não recuperam o nível: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/water_age.py" />
      <source>The days to run must be from {low} to {high}.</source>
      <translation>Os dias a simular devem ser de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No customer lies within {distance} of the network. Check the distance, and the coordinate systems of both.</source>
      <translation>Nenhum consumidor está a menos de {distance} da rede. Verifique a distância e o sistema de coordenadas de ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No customer has this category.</source>
      <translation>Nenhum consumidor tem esta categoria.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>Losses</source>
      <translation>Perdas</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>Give the allocation a name of letters, digits and blanks.</source>
      <translation>Dê à alocação um nome com letras, algarismos e espaços.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The losses must be at least 0 and below 100 % of the supply.</source>
      <translation>As perdas devem ser de pelo menos 0 e abaixo de 100 % do volume distribuído.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The greatest distance must be above zero.</source>
      <translation>A distância máxima deve ser maior que zero.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The model has no pattern "{name}".</source>
      <translation>O modelo não tem o padrão "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No open pipe is narrow enough to have customers.</source>
      <translation>Nenhuma tubulação aberta tem diâmetro pequeno o bastante para ter consumidores.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>{share:.0f} % is within reach</source>
      <translation>{share:.0f} % está ao alcance</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>{flow:.3g} {unit}, about {distance} away</source>
      <translation>{flow:.3g} {unit}, a cerca de {distance}</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>With pattern {id} and the demand multiplier, it is {mean:.3g} times as much.</source>
      <translation>Com o padrão {id} e o multiplicador de consumo, é {mean:.3g} vezes o medido.</translation>
    </message>
    <message>
      <location filename="../plugin/building/build.py" />
      <source>The tolerance must not be negative.</source>
      <translation>A tolerância não pode ser negativa.</translation>
    </message>
    <message>
      <location filename="../plugin/building/build.py" />
      <source>The layers hold no pipes to build from. Check the selection.</source>
      <translation>As camadas não têm tubulações para montar a rede. Verifique a seleção.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>No feature of {layer} has a place and a usable number. Check the field.</source>
      <translation>Nenhuma feição de {layer} tem posição e um número utilizável. Verifique o campo.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>Choose a field of consumption or of population, but not both.</source>
      <translation>Escolha um campo de consumo ou de população, mas não ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>Give the consumption of one person, above zero.</source>
      <translation>Informe o consumo per capita, maior que zero.</translation>
    </message>
    <message>
      <location filename="../plugin/building/devices.py" />
      <source>Diameter</source>
      <translation>Diâmetro</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>away from the supply</source>
      <translation>afastando-se da fonte</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>as the pipes are drawn</source>
      <translation>como as tubulações foram desenhadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>nothing shows it</source>
      <translation>nada o indica</translation>
    </message>
    <message>
      <location filename="../plugin/building/draft.py" />
      <source>Node {id} has no place on the map. Give it one first.</source>
      <translation>O nó {id} não tem posição no mapa. Dê-lhe uma primeiro.</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Bottom elevation</source>
      <translation>Cota do fundo</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Total head</source>
      <translation>Nível de água</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>{field}: the ground level, {level}</source>
      <translation>{field}: a cota do terreno, {level}</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>To repair before the model can run</source>
      <translation>A corrigir para que o modelo possa rodar</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: no pipe within the tolerance</source>
      <translation>Excluídos: nenhuma tubulação dentro da tolerância</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: customers too far from the network</source>
      <translation>Excluídos: consumidores longe demais da rede</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: consumption empty or unusable</source>
      <translation>Excluídos: consumo vazio ou inutilizável</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: no usable geometry</source>
      <translation>Excluídos: sem geometria utilizável</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No elevation is known, so 0 was taken</source>
      <translation>Nenhuma cota conhecida; adotou-se 0</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Unusual value, kept: check it and its unit</source>
      <translation>Valor incomum, mantido: verifique-o e sua unidade</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Length from the field, far from that on the map</source>
      <translation>Comprimento do campo muito diferente do medido no mapa</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Empty or unusable value, replaced</source>
      <translation>Valor vazio ou inutilizável, substituído</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No coordinate system, so the units were assumed</source>
      <translation>Sem sistema de coordenadas; unidades presumidas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Direction of flow assumed</source>
      <translation>Sentido do fluxo presumido</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Several pipes meet here, and one was chosen</source>
      <translation>Várias tubulações se encontram aqui; uma foi escolhida</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Elevation interpolated along the pipes</source>
      <translation>Cota interpolada ao longo das tubulações</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Dead end near another pipe, not connected</source>
      <translation>Ponta seca perto de outra tubulação, não conectada</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>An end touches a pipe, but was not connected</source>
      <translation>Uma ponta toca uma tubulação, mas não foi conectada</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipes share a vertex, but were not connected</source>
      <translation>Tubulações com um vértice comum, não conectadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: drawn twice, or already in the model</source>
      <translation>Excluídos: desenhados duas vezes, ou já no modelo</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Links on the same route, both kept</source>
      <translation>Trechos no mesmo traçado, ambos mantidos</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: lines without length</source>
      <translation>Excluídas: linhas sem comprimento</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Points joined into one node</source>
      <translation>Pontos unidos em um só nó</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Split pipe: a setting covers its first part only</source>
      <translation>Tubulação dividida: um ajuste vale só para a primeira parte</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>The model's other demands stay and add to these</source>
      <translation>Os outros consumos do modelo ficam e somam-se a estes</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Simulated demand differs from the consumption</source>
      <translation>O consumo simulado difere do medido</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Area partly out of reach: all went to the rest</source>
      <translation>Área em parte fora de alcance: tudo foi para o restante</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: abandoned, or not a valve in the line</source>
      <translation>Excluídos: desativados, ou válvulas fora da linha</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>ID changed, since it was taken or not allowed</source>
      <translation>ID alterado, por já existir ou não ser permitido</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No field chosen, so one value serves the layer</source>
      <translation>Nenhum campo escolhido; um só valor para a camada</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Diameter read from text, taken as the inner one</source>
      <translation>Diâmetro lido de texto, tomado como interno</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Roughness from material and age</source>
      <translation>Rugosidade pelo material e pela idade</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Short pipe added</source>
      <translation>Tubulação curta acrescentada</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Feature of several parts, taken part by part</source>
      <translation>Feição multiparte, tomada parte por parte</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Ends moved together</source>
      <translation>Pontas unidas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipe split at a connection</source>
      <translation>Tubulação dividida em uma conexão</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipes cross, and were not connected</source>
      <translation>Tubulações que se cruzam, não conectadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>{value:,.2f} {unit}</source>
      <translation>{value:,.2f} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Where an end touches a pipe, unless the pipes are already split</source>
      <translation>Onde uma ponta toca uma tubulação, salvo se já estão divididas</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Wherever an end touches a pipe</source>
      <translation>Sempre que uma ponta toca uma tubulação</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Only end to end</source>
      <translation>Só ponta com ponta</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Also where crossing pipes share a vertex</source>
      <translation>Também onde tubulações se cruzam em um vértice comum</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest pipe, shared between its ends</source>
      <translation>Tubulação mais próxima, repartido entre as pontas</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest pipe, all to its nearer end</source>
      <translation>Tubulação mais próxima, tudo na ponta mais perto</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest junction</source>
      <translation>Nó mais próximo</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>No pipe of {layer} has a diameter. Choose the field that holds it, or give a diameter for empty cells.</source>
      <translation>Nenhuma tubulação de {layer} tem diâmetro. Escolha o campo que o contém, ou informe um diâmetro para as células vazias.</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>from the map</source>
      <translation>pelo mapa</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>{material}, {age:g} years: {roughness:g}</source>
      <translation>{material}, {age:g} anos: {roughness:g}</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>Roughness</source>
      <translation>Rugosidade</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>{age:g} years</source>
      <translation>{age:g} anos</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>isolating valve</source>
      <translation>registro de manobra</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>fully open</source>
      <translation>abertura total</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>Follows its setting</source>
      <translation>Segue o ajuste</translation>
    </message>
    <message>
      <location filename="../plugin/building/progress.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Cancelado. Nada foi alterado.</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>ID</source>
      <translation>ID</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Initial status</source>
      <translation>Estado inicial</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Demand pattern</source>
      <translation>Padrão de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Demand category</source>
      <translation>Categoria de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Minor loss coefficient</source>
      <translation>Coef. de perda localizada</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Year or date laid</source>
      <translation>Ano ou data de assentamento</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Age in years</source>
      <translation>Idade em anos</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Elevation at the start</source>
      <translation>Cota inicial</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Elevation at the end</source>
      <translation>Cota final</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Base demand</source>
      <translation>Consumo-base</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Head pattern</source>
      <translation>Padrão de nível</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Initial level</source>
      <translation>Nível inicial</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Minimum level</source>
      <translation>Nível mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Maximum level</source>
      <translation>Nível máximo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Volume curve</source>
      <translation>Curva de volume</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Design flow</source>
      <translation>Vazão de projeto</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Design head</source>
      <translation>Altura manométrica de projeto</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Head curve</source>
      <translation>Curva da bomba</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Constant power</source>
      <translation>Potência constante</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Consumption</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Population</source>
      <translation>População</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>month</source>
      <translation>mês</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>year</source>
      <translation>ano</translation>
    </message>
    <message>
      <location filename="../plugin/building/roughness.py" />
      <source>{material}: the roughness must be above zero, and the age at least 0.</source>
      <translation>{material}: a rugosidade deve ser maior que zero, e a idade pelo menos 0.</translation>
    </message>
    <message>
      <location filename="../plugin/building/sources.py" />
      <source>"{value}" is not one of {choices}.</source>
      <translation>"{value}" não é uma das opções: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/building/sources.py" />
      <source>The field "{field}" of {layer} has no number that can be read in only one way; the first cell is "{text}". Choose another field, or convert it to numbers.</source>
      <translation>O campo "{field}" de {layer} não tem nenhum número que se leia de um só modo; a primeira célula é "{text}". Escolha outro campo, ou converta-o em números.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>run and compare scenarios or sizing sweeps</source>
      <translation>executa e compara cenários ou varreduras de dimensionamento</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>a second run resumes there</source>
      <translation>uma segunda execução retoma dali</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>of a Dask cluster, as tcp://HOST:PORT</source>
      <translation>de um cluster Dask, como tcp://HOST:PORT</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>processes; default one for each core</source>
      <translation>processos; padrão: um por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>for each scenario</source>
      <translation>para cada cenário</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>a budget that repeats exactly</source>
      <translation>um limite que dá resultados repetíveis</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>default 0</source>
      <translation>padrão: 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>replay a plan under demand errors</source>
      <translation>simula um plano com erros de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>default 100</source>
      <translation>padrão: 100</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of a day's demand; default 5</source>
      <translation>desvio-padrão do consumo diário; padrão: 5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of each hour's demand; default 10</source>
      <translation>desvio-padrão do consumo de cada hora; padrão: 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of each junction's demand; default 10</source>
      <translation>desvio-padrão do consumo de cada nó; padrão: 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Taken from an earlier run: {count}.</source>
      <translation>Aproveitados de uma execução anterior: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Interrupted. The same command goes on from here.</source>
      <translation>Interrompido. O mesmo comando continua deste ponto.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Results: {folder}</source>
      <translation>Resultados: {folder}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Each trial is one day from the usual tank levels. End levels and the limits on switching are not checked, since rules keep those over weeks.</source>
      <translation>Cada ensaio é um dia, a partir dos níveis habituais dos reservatórios. Os níveis finais e os limites de manobras não são verificados, pois as regras os respeitam ao longo de semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Note: {text}</source>
      <translation>Observação: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>the yearly bill of today's operation, and the best contract</source>
      <translation>a conta anual da operação atual e o melhor contrato</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>with the meters</source>
      <translation>com os medidores</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>of the network, such as cp1252</source>
      <translation>da rede, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>print the figures as JSON</source>
      <translation>imprime os valores em JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>print a rate of the URDB as a study's tariff</source>
      <translation>imprime uma tarifa do URDB como tarifa de um estudo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>of the rate, where the file holds several</source>
      <translation>da tarifa, se o arquivo tiver várias</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>Cost a year</source>
      <translation>Custo por ano</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>Today</source>
      <translation>Hoje</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>choose pipes, tanks and pumps for a network</source>
      <translation>escolher tubos, reservatórios e bombas para uma rede</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the flags override what it says</source>
      <translation>as opções do comando prevalecem sobre ele</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>with tariffs and limits</source>
      <translation>com tarifas e limites</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of pipes, with headings</source>
      <translation>de tubos, com cabeçalhos</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of pump curves, with headings</source>
      <translation>de curvas de bombas, com cabeçalhos</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the pipes to design</source>
      <translation>os tubos a dimensionar</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>they are not yet laid</source>
      <translation>ainda não foram assentados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>they are planned, and may be left out</source>
      <translation>são projetados e podem ser dispensados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default: keep renew replace</source>
      <translation>padrão: keep renew replace</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units, everywhere or at one node; required</source>
      <translation>nas unidades do arquivo, em toda a rede ou em um nó; obrigatória</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units, everywhere or at one node</source>
      <translation>nas unidades do arquivo, em toda a rede ou em um nó</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the lowest head at one junction</source>
      <translation>a menor carga em um nó</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units</source>
      <translation>nas unidades do arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of demand, a year; default 0</source>
      <translation>do consumo, por ano; padrão 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>take that standard's limits and factors</source>
      <translation>adotar os limites e coeficientes dessa norma</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>designs that trade cost against resilience</source>
      <translation>projetos que trocam custo por resiliência</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default auto</source>
      <translation>padrão auto</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default 60</source>
      <translation>padrão: 60</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}</source>
      <translation>{evaluations:,} avaliações em {seconds:.1f} s com {engine}. Resultados: {folder}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>--planned, --optional and --actions describe the pipes of --pipes. Add that flag.</source>
      <translation>--planned, --optional e --actions descrevem os tubos de --pipes. Acrescente essa opção.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>--actions is for pipes that are already laid.</source>
      <translation>--actions é para tubos já assentados.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>The design keeps every limit.</source>
      <translation>O projeto respeita todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>No design was found that keeps every limit. This one comes nearest.</source>
      <translation>Não foi encontrado projeto que respeite todos os limites. Este é o que mais se aproxima.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Cost of the works: {cost:,.0f}</source>
      <translation>Custo das obras: {cost:,.0f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Present worth of the energy: {cost:,.0f}</source>
      <translation>Valor presente da energia: {cost:,.0f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Governing case: {name}. The lowest pressure is {lowest_pressure:.2f} {pressure}, at {lowest_at}. The highest velocity is {highest_velocity:.2f} {length}/s, in {fastest_pipe}.</source>
      <translation>Caso determinante: {name}. A menor pressão é {lowest_pressure:.2f} {pressure}, em {lowest_at}. A maior velocidade é {highest_velocity:.2f} {length}/s, em {fastest_pipe}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>These have the largest size on offer: {ids}.</source>
      <translation>Estes têm o maior tamanho disponível: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Front: cost {total_cost:,.0f}, resilience {resilience:.3f}, net flow {net_flow:.2f}</source>
      <translation>Fronteira: custo {total_cost:,.0f}, resiliência {resilience:.3f}, fluxo líquido {net_flow:.2f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>say what stands in the way of a plan</source>
      <translation>diz o que impede um plano</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>print the findings as JSON</source>
      <translation>imprime os achados em JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>Next step: {text}</source>
      <translation>Próximo passo: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>of each pump, as a mean a day</source>
      <translation>de cada bomba, em média por dia</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>the horizon; default 24</source>
      <translation>o horizonte; padrão: 24</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>of each pump, over the horizon</source>
      <translation>de cada bomba, no horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>in the file's units, where there is demand or at one node; default 0</source>
      <translation>nas unidades do arquivo, onde há consumo ou em um nó; padrão: 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent of each tank's working volume to keep in store</source>
      <translation>porcentagem do volume útil de cada reservatório a manter como reserva</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>no tank may reach its maximum level</source>
      <translation>nenhum reservatório pode atingir o nível máximo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>where today's operation breaks a hydraulic limit, ask only for no worse</source>
      <translation>onde a operação atual viola um limite hidráulico, exigir apenas que não piore</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>hold every tank to no worse than today, its end level included</source>
      <translation>exigir de cada reservatório apenas que não fique pior que hoje, inclusive no nível final</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>default 300; 0 turns it off</source>
      <translation>padrão: 300; 0 desativa</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>"{text}" is not a number such as 12.5</source>
      <translation>"{text}" não é um número como 12.5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>threads; default one for each core</source>
      <translation>threads; padrão: uma por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent by which demand varies from day to day; default 5</source>
      <translation>variação percentual do consumo de um dia para outro; padrão: 5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent by which demand varies from hour to hour; default 10</source>
      <translation>variação percentual do consumo de uma hora para outra; padrão: 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>shown with amounts of money, such as R$</source>
      <translation>exibida com os valores monetários, como R$</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>make a GeoPackage of an EPANET file</source>
      <translation>cria um GeoPackage a partir de um arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>the CRS of the file's coordinates, such as EPSG:31983 (default: none)</source>
      <translation>o SRC das coordenadas do arquivo, como EPSG:31983 (padrão: nenhum)</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>the file's encoding, such as cp1250</source>
      <translation>a codificação do arquivo, como cp1250</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>write a GeoPackage as an EPANET file</source>
      <translation>grava um GeoPackage como arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>replace an existing file</source>
      <translation>substitui um arquivo existente</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>Wrote {path}: {nodes} nodes and {links} links.</source>
      <translation>{path} gravado: {nodes} nós e {links} trechos.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>Wrote {path}.</source>
      <translation>{path} gravado.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>This command needs QGIS. Run it with the Python that comes with QGIS (on Windows, from the OSGeo4W Shell).</source>
      <translation>Este comando precisa do QGIS. Execute-o com o Python que acompanha o QGIS (no Windows, pelo OSGeo4W Shell).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>The diagnosis found no obstacle. Search for longer, or ease a limit.</source>
      <translation>O diagnóstico não encontrou obstáculos. Busque por mais tempo ou relaxe um limite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>No time was left to look for the cause. Run pump-planner diagnose on this model.</source>
      <translation>Não sobrou tempo para procurar a causa. Execute pump-planner diagnose neste modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Add --no-worse-than-today to accept these rules.</source>
      <translation>Acrescente --no-worse-than-today para aceitar estas regras.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Add --no-worse-than-today to hold such junctions to what they get today.</source>
      <translation>Acrescente --no-worse-than-today para exigir desses nós apenas o que têm hoje.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Tanks that end low in this plan do so today too, and may be impossible to refill. Add --end-levels-as-today to ask only that they end no lower than today.</source>
      <translation>Reservatórios que terminam baixos neste plano também terminam assim hoje, e pode ser impossível reenchê-los. Acrescente --end-levels-as-today para exigir apenas que não terminem mais baixos que hoje.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>See {command} --help.</source>
      <translation>Veja {command} --help.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>Pump scheduling for EPANET water networks.</source>
      <translation>Programação de bombas para redes de água do EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>after an unexpected error, show where it happened</source>
      <translation>após um erro inesperado, mostra onde ele ocorreu</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>The memory ran out. Choose a shorter horizon, longer steps or fewer workers.</source>
      <translation>A memória acabou. Escolha um horizonte mais curto, passos maiores ou menos processos (workers).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>An unexpected error stopped the command ({cause}).</source>
      <translation>Um erro inesperado interrompeu o comando ({cause}).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>Add --traceback to see the details for a bug report.</source>
      <translation>Acrescente --traceback para ver os detalhes e relatar o erro.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>bill and check today's operation</source>
      <translation>calcula a fatura e verifica a operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>also write nodes.csv and links.csv</source>
      <translation>grava também nodes.csv e links.csv</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search for a cheaper operation</source>
      <translation>busca uma operação mais barata</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>switch only on multiples of this</source>
      <translation>manobrar só em múltiplos deste valor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>default 30</source>
      <translation>padrão: 30</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>begin from an earlier plan</source>
      <translation>partir de um plano anterior</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>begin from today's operation</source>
      <translation>partir da operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>a setting of the method, such as population=50</source>
      <translation>um parâmetro do método, como population=50</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search a value for each slot (the default), or start and stop times</source>
      <translation>buscar um valor para cada intervalo (padrão) ou horários de partida e parada</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>how the search treats broken limits</source>
      <translation>como a busca trata os limites violados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>default 1</source>
      <translation>padrão: 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search on a network with pipes merged</source>
      <translation>buscar em uma rede com tubulações agrupadas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>--tables needs a folder. Add --out.</source>
      <translation>--tables precisa de uma pasta. Acrescente --out.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>Write --set as NAME=VALUE, such as population=50.</source>
      <translation>Escreva --set como NOME=VALOR, por exemplo population=50.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>folder for the results</source>
      <translation>pasta para os resultados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>replace another command's results in that folder</source>
      <translation>substitui os resultados de outro comando nessa pasta</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>Choose another --out folder, or add --overwrite.</source>
      <translation>Escolha outra pasta em --out ou acrescente --overwrite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>The result would overwrite {path}.</source>
      <translation>O resultado sobrescreveria {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>{path} already exists. Choose another name, or add --overwrite.</source>
      <translation>{path} já existe. Escolha outro nome ou acrescente --overwrite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>show how a file of energy prices is read</source>
      <translation>mostra como um arquivo de preços de energia é lido</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>a CSV file or an .xlsx workbook</source>
      <translation>um arquivo CSV ou uma pasta de trabalho .xlsx</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the encoding of a text file, such as cp1252</source>
      <translation>a codificação de um arquivo de texto, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the sheet's name, or a part of it</source>
      <translation>o nome da planilha, ou parte dele</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the prices' heading, or a part of it</source>
      <translation>o cabeçalho dos preços, ou parte dele</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the region's name, or a part of it</source>
      <translation>o nome da região, ou parte dele</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>kWh, cents/kWh or MWh</source>
      <translation>kWh, cents/kWh ou MWh</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>how long each price holds, where the file has no times</source>
      <translation>quanto tempo vale cada preço, se o arquivo não tem horários</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>whether each time begins or ends its period</source>
      <translation>se cada horário inicia ou encerra seu período</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>settles how 1.500 is read</source>
      <translation>define como ler 1.500</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>settles how 10/03/2026 is read</source>
      <translation>define como ler 10/03/2026</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>move the times to this zone, such as UTC-3</source>
      <translation>converte os horários para este fuso, como UTC-3</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the first day to read</source>
      <translation>o primeiro dia a ler</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>how many days to read</source>
      <translation>quantos dias ler</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>print every price, as JSON</source>
      <translation>imprime todos os preços, em JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>Price per kWh</source>
      <translation>Preço por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/cli/progress.py" />
      <source>no feasible plan yet</source>
      <translation>ainda sem plano viável</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>rank the rows of a table by PROMETHEE II</source>
      <translation>classifica as linhas de uma tabela pelo PROMETHEE II</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>columns in which less is better</source>
      <translation>colunas em que menos é melhor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>columns in which more is better</source>
      <translation>colunas em que mais é melhor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>one for each column, in the order typed; default 1</source>
      <translation>um por coluna, na ordem digitada; padrão: 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>a lead up to this counts for nothing; default 0</source>
      <translation>uma vantagem até este valor não conta; padrão: 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>a lead counts fully from this on; by default any does</source>
      <translation>a vantagem conta por inteiro a partir deste valor; por padrão, qualquer uma conta</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>of the table, such as cp1252</source>
      <translation>da tabela, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>print a list of id and net_flow</source>
      <translation>imprime uma lista de id e net_flow</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>write out another plan of a front</source>
      <translation>grava outro plano de uma fronteira</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>as in front.csv</source>
      <translation>como em front.csv</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{flag} names "{name}", which is not being ranked.</source>
      <translation>{flag} cita "{name}", que não entra na classificação.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Give {flag} one number for each of {names}, or write each as COL=NUMBER.</source>
      <translation>Informe em {flag} um número para cada item de {names}, ou escreva cada um como COL=NÚMERO.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Name the columns to rank by, with --minimize or --maximize.</source>
      <translation>Indique as colunas da classificação com --minimize ou --maximize.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Rank</source>
      <translation>Posição</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Net flow</source>
      <translation>Fluxo líquido</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{path} has no front. The method nsga2 makes one.</source>
      <translation>{path} não tem fronteira. O método nsga2 gera uma.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{path} holds operating rules, which have no front to pick from.</source>
      <translation>{path} contém regras de operação, que não têm fronteira de onde escolher.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>search for set-points that hold for weeks</source>
      <translation>busca set-points que valem por semanas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>the tank or junction that starts and stops this pump or valve</source>
      <translation>o reservatório ou nó que liga e desliga esta bomba ou válvula</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>"{text}" is not LINK=NODE</source>
      <translation>"{text}" não está na forma LINK=NODE (trecho=nó)</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>from the source's level up to the tank's; 0 for friction only; below 0 for gravity</source>
      <translation>do nível do manancial ao do reservatório; 0 para só atrito; abaixo de 0 para gravidade</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the main</source>
      <translation>da adutora</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the first year's mean</source>
      <translation>a média do primeiro ano</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of demand, a year; default 2.5</source>
      <translation>do consumo, ao ano; padrão: 2.5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>peak over mean day; default 1</source>
      <translation>dia de maior consumo sobre o dia médio; padrão: 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the horizon; default 20</source>
      <translation>o horizonte; padrão: 20</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a year; default 10</source>
      <translation>ao ano; padrão: 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a year; default 9</source>
      <translation>ao ano; padrão: 9</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the pump; by default as many as it needs</source>
      <translation>da bomba; por padrão, quantos forem necessários</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>by default from specific speed</source>
      <translation>por padrão, pela rotação específica</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the sum of their coefficients; default 0</source>
      <translation>a soma dos seus coeficientes; padrão: 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the pressure that the pipe may carry</source>
      <translation>a pressão que o tubo suporta</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the surge; default 1100 m/s</source>
      <translation>do golpe de aríete; padrão: 1100 m/s</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>Hazen-Williams; default 130</source>
      <translation>Hazen-Williams; padrão: 130</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>in the last year; default 105</source>
      <translation>no último ano; padrão: 105</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the tank's safety factor; default 1.2</source>
      <translation>o fator de segurança do reservatório; padrão: 1.2</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>size a main, its pump and its tank</source>
      <translation>dimensiona uma adutora, sua bomba e seu reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>mean over peak hourly demand; default 0.63</source>
      <translation>consumo horário médio sobre o máximo; padrão: 0.63</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>24 hourly demands from midnight</source>
      <translation>24 consumos horários a partir da meia-noite</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a network's pattern</source>
      <translation>um padrão de uma rede</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>default 100 to 500 by 50</source>
      <translation>padrão: 100 a 500, de 50 em 50</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>diameter in mm, price of a metre</source>
      <translation>diâmetro em mm, preço por metro</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>power in kW, price</source>
      <translation>potência em kW, preço</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>volume in m3, price</source>
      <translation>volume em m3, preço</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>take the tariff of its one meter</source>
      <translation>usar a tarifa do seu único medidor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>two flows a day (default), or 24</source>
      <translation>duas vazões por dia (padrão) ou 24</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>us: flags and results in ft, in, US gallons and psi</source>
      <translation>us: opções e resultados em ft, in, galões americanos e psi</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>every input; the flags override it</source>
      <translation>todos os dados; as opções do comando prevalecem</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>{flag} is missing.</source>
      <translation>Falta {flag}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>"{text}" is not a time of day such as 18:00.</source>
      <translation>"{text}" não é um horário como 18:00.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>"{text}" is not a span such as 18:00-21:00.</source>
      <translation>"{text}" não é um período como 18:00-21:00.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>The span "{text}" has no length.</source>
      <translation>O período "{text}" tem duração nula.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>{time} on day {day}</source>
      <translation>{time} do dia {day}</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>Cannot write {path}: {cause}.</source>
      <translation>Não foi possível gravar {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>It is marked read-only. Clear that mark, or write to another place.</source>
      <translation>Está marcado como somente leitura. Retire essa marca ou grave em outro lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>If it is open in another program, close it there and try again.</source>
      <translation>Se estiver aberto em outro programa, feche-o lá e tente de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>it is a folder</source>
      <translation>é uma pasta</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>{path} cannot be both input and output.</source>
      <translation>{path} não pode ser entrada e saída ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>it has more than {most} values. Is it the right file?</source>
      <translation>tem mais de {most} valores. É o arquivo certo?</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the brackets are nested too deeply.</source>
      <translation>há níveis demais de colchetes ou chaves.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>line {line}, column {column}: this is not valid JSON ({cause}). Look for a missing or extra comma, a decimal comma, or quotes that are not straight double ones.</source>
      <translation>linha {line}, coluna {column}: não é um JSON válido ({cause}). Procure uma vírgula faltando ou sobrando, uma vírgula decimal ou aspas que não sejam duplas e retas.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a number has too many digits.</source>
      <translation>um número tem dígitos demais.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>it has format {found}, and this version of Pump Planner reads formats up to {version}. Update Pump Planner.</source>
      <translation>tem o formato {found}, e esta versão do Pump Planner lê formatos até {version}. Atualize o Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be at most {high:g}, not {value:g}.</source>
      <translation>{name} deve ser no máximo {high:g}, não {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be above {low:g}, not {value:g}.</source>
      <translation>{name} deve ser maior que {low:g}, não {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be at least {low:g}, not {value:g}.</source>
      <translation>{name} deve ser no mínimo {low:g}, não {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the key "{key}" is given twice.</source>
      <translation>a chave "{key}" aparece duas vezes.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>expected {expected}, found {value}.</source>
      <translation>esperava-se {expected}, mas há {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a list in [ ]</source>
      <translation>uma lista entre [ ]</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{n} values</source>
      <translation>{n} valores</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>keys and values in { }</source>
      <translation>chaves e valores entre { }</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a number</source>
      <translation>um número</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a whole number</source>
      <translation>um número inteiro</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>text in quotes</source>
      <translation>um texto entre aspas</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>unknown key "{key}".</source>
      <translation>chave desconhecida "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the key "{key}" is missing.</source>
      <translation>falta a chave "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>The result would overwrite {path}. Choose another folder.</source>
      <translation>O resultado sobrescreveria {path}. Escolha outra pasta.</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>{folder} holds the results of "{command}".</source>
      <translation>{folder} contém os resultados de "{command}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>{path} already exists, and is not from an earlier run.</source>
      <translation>{path} já existe e não é de uma execução anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>Set {argument} to one of: {choices}.</source>
      <translation>Defina {argument} como uma destas opções: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>"{answer}" does not name one of the choices.</source>
      <translation>"{answer}" não identifica uma das opções.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>The workbook has several sheets.</source>
      <translation>A pasta de trabalho tem várias planilhas.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>{path} is an old Excel workbook (.xls), or has a password. Open it in a spreadsheet, and save it as .xlsx or CSV, without a password.</source>
      <translation>{path} é uma pasta de trabalho antiga do Excel (.xls) ou tem senha. Abra-a em um editor de planilhas e salve como .xlsx ou CSV, sem senha.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>This is a web page, XML or JSON, not a table. Save it as .xlsx or CSV.</source>
      <translation>Isto é uma página da web, XML ou JSON, não uma tabela. Salve como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/common/tabular.py" />
      <source>This is not a table: {cause}.</source>
      <translation>Isto não é uma tabela: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>"{encoding}" is not an encoding. Examples: utf-8, cp1252, cp850.</source>
      <translation>"{encoding}" não é uma codificação. Exemplos: utf-8, cp1252, cp850.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: this is not {encoding} text. Choose another encoding.</source>
      <translation>{path}, linha {line}: o texto não está em {encoding}. Escolha outra codificação.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is larger than the limit of {limit} MB. Is it the right file?</source>
      <translation>{path} excede o limite de {limit} MB. É o arquivo certo?</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>Não foi possível ler {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: the encoding of its accented letters cannot be told safely. Name it (--encoding cp1250, cp1251, cp850...), or save the file as UTF-8.</source>
      <translation>{path}, linha {line}: não é possível identificar com segurança a codificação das letras acentuadas. Informe-a (--encoding cp1250, cp1251, cp850...) ou salve o arquivo em UTF-8.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is EPANET's binary project file. Open it in EPANET, choose File &gt; Export &gt; Network, and use the .inp file that it writes.</source>
      <translation>{path} é o arquivo de projeto binário do EPANET. Abra-o no EPANET, escolha Arquivo &gt; Exportar &gt; Rede e use o arquivo .inp gerado.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: a zero byte stands in the text. Type the line again.</source>
      <translation>{path}, linha {line}: há um byte nulo no texto. Digite a linha de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is not a text file. Is it the right file?</source>
      <translation>{path} não é um arquivo de texto. É o arquivo certo?</translation>
    </message>
    <message>
      <location filename="../plugin/common/wording.py" />
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <location filename="../plugin/common/workbook.py" />
      <source>{path} is not a whole Excel workbook: it is damaged, or of another kind. Open it in a spreadsheet, and save it as .xlsx or CSV.</source>
      <translation>{path} não é uma pasta de trabalho completa do Excel: o arquivo está danificado ou é de outro tipo. Abra-o em um editor de planilhas e salve como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/common/workbook.py" />
      <source>{path} is too large a workbook. Copy the cells that you need to another.</source>
      <translation>{path} é uma pasta de trabalho grande demais. Copie para outra as células de que precisa.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Tank {id} holds {value:.0f} m³, and needs {bound:.0f} m³.</source>
      <translation>O reservatório {id} comporta {value:.0f} m³ e precisa de {bound:.0f} m³.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>The same limit is broken at {count:,} more elements: {ids}.</source>
      <translation>O mesmo limite é violado em mais {count:,} elementos: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has {value:g} {pressure}, below {bound:g}.</source>
      <translation>O nó {id} tem {value:g} {pressure}, abaixo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has {value:g} {pressure}, above {bound:g}.</source>
      <translation>O nó {id} tem {value:g} {pressure}, acima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has a head of {value:g} {length}, below {bound:g}.</source>
      <translation>O nó {id} tem carga de {value:g} {length}, abaixo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} runs at {value:g} {length}/s, above {bound:g}.</source>
      <translation>O tubo {id} tem velocidade de {value:g} {length}/s, acima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} loses {value:g} m/km, above {bound:g}.</source>
      <translation>O tubo {id} perde {value:g} m/km, acima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} has {value:g} m of water, above its class of {bound:g}.</source>
      <translation>O tubo {id} tem {value:g} m de coluna d'água, acima de sua classe de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pump {id} has an NPSH of {value:g} m, and needs {bound:g} with the margin.</source>
      <translation>A bomba {id} tem NPSH de {value:g} m e precisa de {bound:g} com a folga.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pump {id} gives {value:g} {flow}, and its curve ends at {bound:g}.</source>
      <translation>A bomba {id} fornece {value:g} {flow}, e sua curva termina em {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>The zone of tank {id} can get a mean of {value:g} {flow}, and needs {bound:g}.</source>
      <translation>A zona do reservatório {id} pode receber em média {value:g} {flow} e precisa de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Tank {id} cannot fill: the head is {value:g} {length}, below {bound:g}.</source>
      <translation>O reservatório {id} não consegue encher: a carga é {value:g} {length}, abaixo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} is cut off from every source.</source>
      <translation>O nó {id} está isolado de todas as fontes.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>EPANET cannot balance the network.</source>
      <translation>O EPANET não consegue equilibrar a rede.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The catalogue has no rows with numbers.</source>
      <translation>O catálogo não tem linhas com números.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The columns "{one}" and "{other}" seem to say the same. Keep one.</source>
      <translation>As colunas "{one}" e "{other}" parecem dizer o mesmo. Mantenha uma.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} is a total. Delete it.</source>
      <translation>A linha {line} é um total. Exclua-a.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The column "{heading}" is not understood. If it has prices, call it "Price".</source>
      <translation>A coluna "{heading}" não foi entendida. Se ela tem preços, chame-a de "Preço".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Give the unit of "{heading}" in its heading, in brackets.</source>
      <translation>Informe a unidade de "{heading}" no cabeçalho, entre parênteses.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} has nothing under "{heading}". Fill it in, or delete the line.</source>
      <translation>A linha {line} não tem nada em "{heading}". Preencha ou exclua a linha.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line}: "{cell}" is not a number, or its decimal mark is unclear.</source>
      <translation>Linha {line}: "{cell}" não é um número, ou seu separador decimal é ambíguo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The catalogue needs headings, such as "Inside diameter (mm)" and "Price per m".</source>
      <translation>O catálogo precisa de cabeçalhos, como "Diâmetro interno (mm)" e "Preço por m".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line}: {cause} Check the units in the headings.</source>
      <translation>Linha {line}: {cause} Confira as unidades nos cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>A pump catalogue needs the headings "Model", "Flow (L/s)" and "Head (m)".</source>
      <translation>Um catálogo de bombas precisa dos cabeçalhos "Modelo", "Vazão (L/s)" e "Altura (m)".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} names no pump.</source>
      <translation>A linha {line} não indica nenhuma bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Pump {name} needs one price.</source>
      <translation>A bomba {name} precisa de um único preço.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Valve {id} is set too low for junction {junction}.</source>
      <translation>A válvula {id} tem ajuste baixo demais para o nó {junction}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} is too small. In the case "{case}" it gives {flow:.4g} {unit} at {lift:.1f} {length}, and junction {junction} lacks {lack:.2f} {length}. Offer a larger pump.</source>
      <translation>A bomba {id} é pequena demais. No caso "{case}" ela fornece {flow:.4g} {unit} a {lift:.1f} {length}, e faltam {lack:.2f} {length} no nó {junction}. Inclua uma bomba maior.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>In the case "{case}" no water reaches junction {junction}.</source>
      <translation>No caso "{case}" a água não chega ao nó {junction}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The water level in {id} is too low for junction {junction}, whatever the pipes.</source>
      <translation>O nível da água em {id} é baixo demais para o nó {junction}, quaisquer que sejam os tubos.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} loses {loss:.2f} {length} in the case "{case}", and junction {junction} lacks {lack:.2f} {length}. Allow larger or parallel pipes on that route.</source>
      <translation>O tubo {id} perde {loss:.2f} {length} no caso "{case}", e faltam {lack:.2f} {length} no nó {junction}. Permita tubos maiores ou paralelos nesse caminho.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} is too small. In its pumping hours it lifts a daily mean of {value:.4g} {unit}, and the zone of tank {tank} needs {bound:.4g}. Offer a larger pump or main.</source>
      <translation>A bomba {id} é pequena demais. Nas horas de bombeamento ela recalca uma média diária de {value:.4g} {unit}, e a zona do reservatório {tank} precisa de {bound:.4g}. Inclua uma bomba ou adutora maior.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Valve {id} lets too little water through to tank {tank}. Raise its setting.</source>
      <translation>A válvula {id} deixa passar pouca água para o reservatório {tank}. Aumente seu ajuste.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Too little water reaches tank {tank}. Allow a larger main from its source.</source>
      <translation>Chega pouca água ao reservatório {tank}. Permita uma adutora maior desde a fonte.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} does not keep tank {tank} filled on the peak day. Offer a larger pump, main or tank.</source>
      <translation>A bomba {id} não mantém o reservatório {tank} abastecido no dia de maior consumo. Inclua bomba, adutora ou reservatório maior.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} is too small for its flow. Allow a larger or a parallel pipe.</source>
      <translation>O tubo {id} é pequeno demais para sua vazão. Permita um tubo maior ou paralelo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The pressure at {id} is too high. It may need a valve that reduces it.</source>
      <translation>A pressão em {id} é alta demais. Pode ser necessária uma válvula redutora.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} needs a higher pressure class in the catalogue.</source>
      <translation>O tubo {id} precisa de uma classe de pressão maior no catálogo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} would cavitate. Set it lower, or offer one that needs less NPSH.</source>
      <translation>A bomba {id} cavitaria. Instale-a mais baixo, ou inclua uma que exija menos NPSH.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} runs beyond its curve. Offer one for a larger flow.</source>
      <translation>A bomba {id} opera além de sua curva. Inclua uma para vazão maior.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The site of tank {id} is too high for its supply.</source>
      <translation>O local do reservatório {id} é alto demais para sua alimentação.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Tank {id} needs a larger volume than any on offer.</source>
      <translation>O reservatório {id} precisa de um volume maior que todos os disponíveis.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>No size of pipe supplies junction {id}. Allow a parallel pipe, or draw a loop.</source>
      <translation>Nenhum diâmetro abastece o nó {id}. Permita um tubo paralelo, ou desenhe um anel.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>A group of pipes needs at least one action.</source>
      <translation>Um grupo de tubos precisa de pelo menos uma ação.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>Only planned pipes can be optional.</source>
      <translation>Só tubos projetados podem ser opcionais.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>To reline pipes, give reline_cost_per_m and reline_roughness.</source>
      <translation>Para revestir tubos, informe reline_cost_per_m e reline_roughness.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>The case "{name}" needs both fire_flow and fire_at, or neither.</source>
      <translation>O caso "{name}" precisa de fire_flow e fire_at, ou de nenhum dos dois.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>Tank {id} needs a list of volumes above 0.</source>
      <translation>O reservatório {id} precisa de uma lista de volumes acima de 0.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>A design has no method "{method}". Choose from: {names}.</source>
      <translation>Um projeto não tem o método "{method}". Escolha entre: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>"{name}" is listed twice.</source>
      <translation>"{name}" aparece duas vezes.</translation>
    </message>
    <message>
      <location filename="../plugin/design/evaluator.py" />
      <source>Refilling the tanks</source>
      <translation>Enchimento dos reservatórios</translation>
    </message>
    <message>
      <location filename="../plugin/design/evaluator.py" />
      <source>Mean day</source>
      <translation>Dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Start of the model</source>
      <translation>Início do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Peak hour</source>
      <translation>Hora de maior consumo</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Night</source>
      <translation>Noite</translation>
    </message>
    <message>
      <location filename="../plugin/design/option_table.py" />
      <source>The design does not fit pipe {id} as it is now. Search again.</source>
      <translation>O projeto não corresponde ao tubo {id} como está agora. Busque de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>Pipe {id} has a check valve or a control, so it cannot be optional.</source>
      <translation>O tubo {id} tem válvula de retenção ou controle, por isso não pode ser opcional.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The model uses the {formula} formula, and the catalogue gives the roughness of {item} for another. Give the model's kind of roughness, or none.</source>
      <translation>O modelo usa a fórmula {formula}, e o catálogo dá a rugosidade de {item} para outra. Informe o tipo de rugosidade do modelo, ou nenhuma.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The catalogue has no size for pipe {id}.</source>
      <translation>O catálogo não tem diâmetro para o tubo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The catalogue has no size near the {size:g} mm of pipe {id} to renew it with.</source>
      <translation>O catálogo não tem diâmetro próximo dos {size:g} mm do tubo {id} para renová-lo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The lining would fill pipe {id}.</source>
      <translation>O revestimento preencheria o tubo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>Lining for {size:g} mm</source>
      <translation>Revestimento para {size:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/design/presets.py" />
      <source>Static pressure</source>
      <translation>Pressão estática</translation>
    </message>
    <message>
      <location filename="../plugin/design/procedure.py" />
      <source>The design holds in its loading cases, but was not run over time.</source>
      <translation>O projeto atende aos casos de carga, mas não foi simulado ao longo do tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/procedure.py" />
      <source>No time was left to run a mean day, so the energy cost is an estimate.</source>
      <translation>Não sobrou tempo para simular um dia médio, por isso o custo de energia é uma estimativa.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>Pump {name} needs a curve whose head falls as its flow rises.</source>
      <translation>A bomba {name} precisa de uma curva cuja altura caia quando a vazão sobe.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>The curves of pump {name} need rising flows, and no negative value.</source>
      <translation>As curvas da bomba {name} precisam de vazões crescentes e de nenhum valor negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>Give the efficiency of pump {name} in per cent, such as 75.</source>
      <translation>Informe o rendimento da bomba {name} em porcentagem, como 75.</translation>
    </message>
    <message>
      <location filename="../plugin/design/remedies.py" />
      <source>Operation on the peak day</source>
      <translation>Operação no dia de maior consumo</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>These junctions have no demand, and miss a pressure limit with both the largest and the smallest pipes, so they are not held to it: {ids}.</source>
      <translation>Estes nós não têm consumo e violam um limite de pressão tanto com os maiores quanto com os menores tubos, por isso ele não é exigido neles: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Where the catalogue gives no roughness, a new pipe has {roughness:g}.</source>
      <translation>Onde o catálogo não dá rugosidade, um tubo novo tem {roughness:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Some prices are the defaults, in R$ of 2016. Enter your own before you order.</source>
      <translation>Alguns preços são os padrões, em R$ de 2016. Informe os seus antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>The pumps have no tariff, so their energy is not in the cost.</source>
      <translation>As bombas não têm tarifa, por isso sua energia não entra no custo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>The model's demand is flat, so tanks are sized for a usual residential day.</source>
      <translation>O consumo do modelo é constante, por isso os reservatórios são dimensionados para um dia residencial típico.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Tank {id} is not built, so its reserves are not kept anywhere.</source>
      <translation>O reservatório {id} não é construído, por isso suas reservas não ficam em lugar nenhum.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>NPSH is not checked for {ids}. That needs the pump's curve and axis elevation.</source>
      <translation>O NPSH não é verificado para {ids}. Isso exige a curva da bomba e a cota do eixo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>A minimum velocity is not a limit of a design, and was left out.</source>
      <translation>A velocidade mínima não é um limite de projeto e foi desconsiderada.</translation>
    </message>
    <message>
      <location filename="../plugin/design/rounds.py" />
      <source>The search was too short to be trusted. A longer one may cost far less.</source>
      <translation>A busca foi curta demais para ser confiável. Uma mais longa pode dar um custo bem menor.</translation>
    </message>
    <message>
      <location filename="../plugin/design/rounds.py" />
      <source>A cheaper design held in the loading cases, but failed in operation. {breach}</source>
      <translation>Um projeto mais barato atendeu aos casos de carga, mas falhou na operação. {breach}</translation>
    </message>
    <message>
      <location filename="../plugin/design/storage.py" />
      <source>Tank of {volume:g} m³</source>
      <translation>Reservatório de {volume:g} m³</translation>
    </message>
    <message>
      <location filename="../plugin/design/trial_runs.py" />
      <source>The time allowed only {days} peak days to be simulated.</source>
      <translation>O tempo só permitiu simular {days} dias de maior consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/trial_runs.py" />
      <source>With random errors on top of the mean demand, a limit can break. {breach}</source>
      <translation>Com erros aleatórios sobre o consumo médio, um limite pode ser violado. {breach}</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>There is nothing to design. Choose pipes, tanks or pumps.</source>
      <translation>Não há nada a dimensionar. Escolha tubos, reservatórios ou bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A design needs a network with junctions.</source>
      <translation>Um projeto precisa de uma rede com nós.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>New pipes need a catalogue of pipes.</source>
      <translation>Tubos novos precisam de um catálogo de tubos.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no pipe "{id}".</source>
      <translation>A rede não tem a tubulação "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The catalogue has no material "{id}".</source>
      <translation>O catálogo não tem o material "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no junction "{id}".</source>
      <translation>A rede não tem o nó "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network already has a node {id}. Give the new tank another ID.</source>
      <translation>A rede já tem um nó {id}. Dê outro ID ao novo reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A new tank needs an ID of up to 31 letters with no space, not "{id}".</source>
      <translation>Um reservatório novo precisa de um ID de até 31 letras, sem espaço, e não "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no tank "{id}".</source>
      <translation>A rede não tem o reservatório "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no pump "{id}".</source>
      <translation>A rede não tem a bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>New pumps need a catalogue of pumps.</source>
      <translation>Bombas novas precisam de um catálogo de bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The catalogue has no pump "{id}".</source>
      <translation>O catálogo não tem a bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no link "{id}".</source>
      <translation>A rede não tem o trecho "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>Add a loading case with a high demand, such as the peak hour.</source>
      <translation>Acrescente um caso de carga com consumo alto, como a hora de maior consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A design needs a minimum pressure, and junction {id} has none. Give one for the whole network.</source>
      <translation>Um projeto precisa de uma pressão mínima, e o nó {id} não tem nenhuma. Informe uma para toda a rede.</translation>
    </message>
    <message>
      <location filename="../plugin/design/works.py" />
      <source>The design has work on {id}, which this network does not have.</source>
      <translation>O projeto tem obra em {id}, que esta rede não tem.</translation>
    </message>
    <message>
      <location filename="../plugin/errors.py" />
      <source>Did you mean "{name}"?</source>
      <translation>Você quis dizer "{name}"?</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Operating rules for the pumps</source>
      <translation>Regras de operação das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Pumps on and off</source>
      <translation>Ligar e desligar bombas</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Variable speeds, with demand charges</source>
      <translation>Rotação variável e demanda</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Trigger levels for each tariff band, and starting levels</source>
      <translation>Níveis de comando e iniciais</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Works production and the tank inlet</source>
      <translation>Produção da ETA e válvula</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Least leakage</source>
      <translation>Mínimo de vazamentos</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Main station</source>
      <translation>Elevatória principal</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Booster station</source>
      <translation>Booster</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Green</source>
      <translation>Verde</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Blue</source>
      <translation>Azul</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Pick on the map</source>
      <translation>Escolher no mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Click nodes; right-click to end.</source>
      <translation>Clique nos nós; botão direito encerra.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>or type the nodes, such as R1; J12; T1, and press Enter</source>
      <translation>ou digite os nós, como R1; J12; T1, e tecle Enter</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Time</source>
      <translation>Horário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Pick two or more nodes. The profile takes the shortest way between them.</source>
      <translation>Escolha dois ou mais nós. O perfil segue o caminho mais curto entre eles.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>all junctions</source>
      <translation>todos os nós</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Use the selection</source>
      <translation>Usar a seleção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>peak</source>
      <translation>ponta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Calculate</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>The flow that a hydrant can draw at each junction, while it and every customer keep the residual pressure.</source>
      <translation>A vazão que um hidrante pode tirar em cada nó, mantendo a pressão residual nele e em todos os consumidores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Residual ({pressure})</source>
      <translation>Residual ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>First select junctions in the model's layer.</source>
      <translation>Primeiro selecione nós na camada do modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Fire flow</source>
      <translation>Vazão de incêndio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Pressure zones</source>
      <translation>Zonas de pressão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save as CSV…</source>
      <translation>Salvar como CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save the chart…</source>
      <translation>Salvar o gráfico…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Add to the map</source>
      <translation>Pôr no mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Stopped before there was a result.</source>
      <translation>Parou antes de haver um resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Analyse</source>
      <translation>Analisar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>This is one usual day, with the model's own demand.</source>
      <translation>Este é um dia típico, com o consumo do próprio modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>The network has no pump.</source>
      <translation>A rede não tem bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Most days to run</source>
      <translation>Máximo de dias a simular</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Today's operation and the plan are repeated until the water age settles. A large model takes a minute or more.</source>
      <translation>A operação atual e o plano são repetidos até a idade da água se estabilizar. Um modelo grande leva um minuto ou mais.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Open measurements…</source>
      <translation>Abrir medições…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>A CSV file or workbook with the column "time" and one for each element, such as "J12 pressure (m)"; or with the columns "time", "id", "quantity" and "value".</source>
      <translation>Um arquivo CSV ou planilha com a coluna "hora" e uma para cada elemento, como "J12 pressão (m)"; ou com as colunas "hora", "id", "grandeza" e "valor".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Tables (*.csv *.txt *.xlsx)</source>
      <translation>Tabelas (*.csv *.txt *.xlsx)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Measurements</source>
      <translation>Medições</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Simulate today's operation</source>
      <translation>Simular a operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Pump curves</source>
      <translation>Curvas das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>There is no result yet. Press Run in step 3.</source>
      <translation>Ainda não há resultado. Clique em Executar na etapa 3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>This plan is for the scenario "{name}", not for the model on the map.</source>
      <translation>Este plano é do cenário "{name}", não do modelo que está no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Out of date: the model has been edited since. Run again.</source>
      <translation>Desatualizado: o modelo foi editado depois. Execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/additions.py" />
      <source>These were edited or connected after the import: {names}.</source>
      <translation>Estes foram editados ou conectados depois da importação: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/additions.py" />
      <source>The model has no import from layers to undo.</source>
      <translation>O modelo não tem importação de camadas a desfazer.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate demand from customers</source>
      <translation>Alocar consumo dos consumidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Pattern of each category</source>
      <translation>Padrão de cada categoria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Choose meters or areas, and their field of consumption or of population. Running again under the same name replaces the earlier result.</source>
      <translation>Escolha hidrômetros ou áreas, e seu campo de consumo ou de população. Repetir com o mesmo nome substitui o resultado anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate</source>
      <translation>Alocar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Choose at least one layer.</source>
      <translation>Escolha pelo menos uma camada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Litres a person a day</source>
      <translation>Litros por habitante por dia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate to</source>
      <translation>Alocar a</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Greatest distance ({unit})</source>
      <translation>Distância máxima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Widest pipe with customers ({unit})</source>
      <translation>Maior diâmetro com ligações ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>any</source>
      <translation>qualquer</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Losses (% of the water supplied)</source>
      <translation>Perdas (% do volume distribuído)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Length of pipe</source>
      <translation>Extensão de rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Share the losses by</source>
      <translation>Repartir as perdas por</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Keep them, and add to them</source>
      <translation>Manter, e somar a eles</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Replace them</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>The model's own demands</source>
      <translation>Consumos próprios do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Name of the allocation</source>
      <translation>Nome da alocação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Scale so that the simulated mean equals the consumption</source>
      <translation>Ajustar para que a média simulada iguale o consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>(default pattern)</source>
      <translation>(padrão geral)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>All others</source>
      <translation>Todas as outras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>All customers</source>
      <translation>Todos os consumidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Build a model from layers</source>
      <translation>Montar um modelo a partir de camadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Layers</source>
      <translation>Camadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Connections and elevations</source>
      <translation>Conexões e cotas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Next</source>
      <translation>Avançar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Build</source>
      <translation>Construir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Snapping tolerance</source>
      <translation>Tolerância de aderência</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>One more layer</source>
      <translation>Mais uma camada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Of the kind chosen above</source>
      <translation>Do tipo escolhido acima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Keep equal pipes on the same route</source>
      <translation>Manter tubulações iguais no mesmo traçado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>metres</source>
      <translation>metros</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>feet</source>
      <translation>pés</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Ends and points within the tolerance become one node. Pipes that only cross stay apart. Choose a little more than the gaps in your drawing.</source>
      <translation>Pontas e pontos dentro da tolerância tornam-se um só nó. Tubulações que apenas se cruzam ficam separadas. Escolha um pouco mais que as folgas do seu desenho.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>A node takes its elevation from its field, else from the raster, else from its neighbours along the pipes.</source>
      <translation>Um nó recebe a cota do seu campo; senão, do raster; senão, dos vizinhos ao longo das tubulações.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Connect pipes</source>
      <translation>Conectar tubulações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Elevation raster</source>
      <translation>Raster de elevação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Its values are in</source>
      <translation>Valores em</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>{layer} has no coordinate system, and seems to be in degrees. Set one.</source>
      <translation>{layer} não tem sistema de coordenadas e parece estar em graus. Defina um.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>One map unit is 1 {unit}.</source>
      <translation>Uma unidade do mapa vale 1 {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>{raster} is a picture, and holds no elevations.</source>
      <translation>{raster} é uma imagem e não contém cotas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>QGIS cannot bring {layer} into the model's coordinate system.</source>
      <translation>O QGIS não consegue levar {layer} ao sistema de coordenadas do modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>Of {layer} and the model, one is in degrees and the other has no coordinate system, so they cannot be laid over each other. Give both a coordinate system.</source>
      <translation>Entre {layer} e o modelo, um está em graus e o outro não tem sistema de coordenadas, por isso não podem ser sobrepostos. Dê a ambos um sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>Taken to be in the model's coordinates.</source>
      <translation>Considerada nas coordenadas do modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The layer {layer} has the wrong kind of geometry for this use.</source>
      <translation>A camada {layer} tem o tipo errado de geometria para este uso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The coordinates of {layer} do not fit its coordinate system. Set the right one.</source>
      <translation>As coordenadas de {layer} não condizem com seu sistema de coordenadas. Defina o correto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The layer {layer} has no field "{field}".</source>
      <translation>A camada {layer} não tem o campo "{field}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Selected features only</source>
      <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>If empty</source>
      <translation>Se vazio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Examples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>(none)</source>
      <translation>(nenhum)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Choose the unit of the consumption.</source>
      <translation>Escolha a unidade do consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Nothing is selected in {layer}.</source>
      <translation>Nada está selecionado em {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Make a new model</source>
      <translation>Criar um novo modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>That of the pipes</source>
      <translation>O das tubulações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>EPANET file or model (*.inp *.gpkg)</source>
      <translation>Arquivo EPANET ou modelo (*.inp *.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>optional</source>
      <translation>opcional</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Save the model as</source>
      <translation>Salvar o modelo como</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Coordinate system</source>
      <translation>Sistema de coordenadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Flow units</source>
      <translation>Unidades de vazão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Head-loss formula</source>
      <translation>Fórmula de perda de carga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Units, patterns, curves and controls from</source>
      <translation>Unidades, padrões, curvas e controles de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>This makes a network from your own layers of pipes, tanks, pumps and valves. Add them to the project first. They are only read. Afterwards you see all that was assumed, and can undo the import.</source>
      <translation>Isto monta uma rede a partir das suas camadas de tubulações, reservatórios, bombas e válvulas. Adicione-as antes ao projeto. Elas são apenas lidas. Depois você vê tudo o que foi presumido, e pode desfazer a importação.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Add to the model {name}</source>
      <translation>Acrescentar ao modelo {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Give the new model a file name.</source>
      <translation>Dê um nome de arquivo ao novo modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>{path} is open in this project. Remove its layers, or use another name.</source>
      <translation>{path} está aberto neste projeto. Remova suas camadas ou use outro nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>{path} already exists. Replace it, with any studies and plans in it?</source>
      <translation>{path} já existe. Substituí-lo, com os estudos e planos que contiver?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>What was assumed</source>
      <translation>O que foi presumido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Add as a layer</source>
      <translation>Adicionar como camada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Import {name}</source>
      <translation>Importação {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>The allocation "{name}"</source>
      <translation>A alocação "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>The model has no import from layers and no allocation.</source>
      <translation>O modelo não tem importação de camadas nem alocação.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Choose a line to ring its places, and a row to zoom there.</source>
      <translation>Escolha um item para marcar seus locais, e uma linha da tabela para ir até lá.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>What</source>
      <translation>O quê</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>unknown material</source>
      <translation>material desconhecido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>{roughness}, for pipes without their own. The grey figures are typical values, not measurements: type yours over them. Ages in between are interpolated.</source>
      <translation>{roughness}, para tubulações sem valor próprio. Os números em cinza são valores típicos, não medições: digite os seus por cima. As idades intermediárias são interpoladas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>No field of materials is chosen, so there is nothing to set here.</source>
      <translation>Nenhum campo de material foi escolhido, então não há nada a ajustar aqui.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>{path} is no model, and may hold your own layers. Choose another name.</source>
      <translation>{path} não é um modelo, e pode conter suas próprias camadas. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Import of {layers}</source>
      <translation>Importação de {layers}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>{raster} has no value at any of these nodes. Check the CRS of both.</source>
      <translation>{raster} não tem valor em nenhum desses nós. Confira o SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The last import from layers was undone.</source>
      <translation>A última importação de camadas foi desfeita.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Demand from {layer}</source>
      <translation>Consumo de {layer}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The model has no allocation "{name}".</source>
      <translation>O modelo não tem a alocação "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The allocation "{name}" was undone.</source>
      <translation>A alocação "{name}" foi desfeita.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Nothing was added.</source>
      <translation>Nada foi acrescentado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Length of the new pipes: {length:,.0f} {unit}. Pipes of the model changed: {count}.</source>
      <translation>Extensão das novas tubulações: {length:,.0f} {unit}. Tubulações do modelo alteradas: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The layer's total is {total}. Allocated: {served} (customers: {count:,}).</source>
      <translation>O total da camada é {total}. Alocado: {served} (consumidores: {count:,}).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Left out: {flow} (customers: {count:,}).</source>
      <translation>Excluído: {flow} (consumidores: {count:,}).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Losses, added</source>
      <translation>Perdas, somadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Earlier demands, replaced</source>
      <translation>Consumos anteriores, substituídos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Add pipes and points from layers…</source>
      <translation>Acrescentar tubulações e pontos de camadas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Allocate demand from customers…</source>
      <translation>Alocar consumo dos consumidores…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Undo an import or allocation…</source>
      <translation>Desfazer uma importação ou alocação…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undo an import or allocation</source>
      <translation>Desfazer uma importação ou alocação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>The last import from layers</source>
      <translation>A última importação de camadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>This takes out what was added, and brings back what was replaced.</source>
      <translation>Isto retira o que foi acrescentado e devolve o que foi substituído.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undoing it loses those edits, and may leave loose ends.</source>
      <translation>Desfazê-la perde essas edições, e pode deixar pontas soltas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undo anyway</source>
      <translation>Desfazer mesmo assim</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/work_dialog.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/work_dialog.py" />
      <source>The model's edits must be saved first. Save them now?</source>
      <translation>As edições do modelo devem ser salvas antes. Salvar agora?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>A usual day: {name}</source>
      <translation>Um dia típico: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Cannot write {path}.</source>
      <translation>Não foi possível gravar {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Optimise the example town.</source>
      <translation>Otimiza a cidade de exemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Optimising the example town…</source>
      <translation>Otimizando a cidade de exemplo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Open {project} in QGIS, or look at {picture}.</source>
      <translation>Abra {project} no QGIS ou veja {picture}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The map has changed since this design was made. Design it again.</source>
      <translation>O mapa mudou desde que este projeto foi feito. Projete de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The design builds nothing.</source>
      <translation>O projeto não constrói nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>Apply the design</source>
      <translation>Aplicar o projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The layers did not take the whole design, so none was applied.</source>
      <translation>As camadas não aceitaram o projeto inteiro, então nada foi aplicado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The design's curves and controls were left as they are. {cause}</source>
      <translation>As curvas e os controles do projeto ficaram como estão. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Designs</source>
      <translation>Projetos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>New…</source>
      <translation>Novo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>New design</source>
      <translation>Novo projeto de rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Duplicate…</source>
      <translation>Duplicar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Delete</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Open a design file…</source>
      <translation>Abrir um arquivo de projeto…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Save as a design file…</source>
      <translation>Salvar como arquivo de projeto…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Network design</source>
      <translation>Projeto da rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Delete the design "{name}" and its result?</source>
      <translation>Excluir o projeto "{name}" e seu resultado?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Design (*.json)</source>
      <translation>Projeto (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/designer.py" />
      <source>Opening the design</source>
      <translation>Abrindo o projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/designer.py" />
      <source>Comparing the result with the map</source>
      <translation>Comparando o resultado com o mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/example.py" />
      <source>New district</source>
      <translation>Novo bairro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Cost runs across, and resilience up.</source>
      <translation>O custo está na horizontal, e a resiliência na vertical.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Resilience</source>
      <translation>Resiliência</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Which counts for more in the ranking</source>
      <translation>O que pesa mais na classificação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Use the marked design</source>
      <translation>Usar o projeto marcado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>The front has only {count} of the designs asked for. More time may find others.</source>
      <translation>A fronteira tem só {count} dos projetos pedidos. Mais tempo pode achar outros.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Horizon (years)</source>
      <translation>Horizonte (anos)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Growth of demand (% a year)</source>
      <translation>Crescimento do consumo (% ao ano)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Peak day factor, K1</source>
      <translation>Coeficiente do dia de pico, K1</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>by the model's patterns</source>
      <translation>pelos padrões do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Peak hour factor, K2</source>
      <translation>Coeficiente da hora de pico, K2</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>With no cases, the model's start, its peak hour and its night are checked.</source>
      <translation>Sem casos, verificam-se o início do modelo, sua hora de pico e sua noite.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>100 kPa, 10 m/km and 3.5 m/s at the peak hour; 400 kPa static; from DN 50</source>
      <translation>100 kPa, 10 m/km e 3,5 m/s na hora de pico; 400 kPa de pressão estática; a partir de DN 50</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Use NBR 12218</source>
      <translation>Usar a NBR 12218</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Add a case</source>
      <translation>Adicionar caso</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire</source>
      <translation>Incêndio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Out of service</source>
      <translation>Fora de serviço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Limits and demand</source>
      <translation>Limites e consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Loading cases</source>
      <translation>Casos de carga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>required</source>
      <translation>obrigatória</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>none</source>
      <translation>não há</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>{value}, from the study</source>
      <translation>{value}, do estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Water demand</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>One fire at a time, at each of these junctions</source>
      <translation>Um incêndio por vez, em cada um destes nós</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire at</source>
      <translation>Incêndio em</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire flow ({unit})</source>
      <translation>Vazão de incêndio ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>All at the same time</source>
      <translation>Todos ao mesmo tempo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>as above</source>
      <translation>como acima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Further factor on demand</source>
      <translation>Fator adicional do consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>The worst for this demand</source>
      <translation>O pior para este consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their minimum level</source>
      <translation>No nível mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Half full</source>
      <translation>Meio cheios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their maximum level</source>
      <translation>No nível máximo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their initial level</source>
      <translation>No nível inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Tanks</source>
      <translation>Reservatórios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Whatever their controls say</source>
      <translation>Independentemente dos seus controles</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pumps on</source>
      <translation>Bombas ligadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pumps off</source>
      <translation>Bombas desligadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pick its elements on the map, or remove this case.</source>
      <translation>Escolha seus elementos no mapa, ou remova este caso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Click an element or drag a rectangle. A second click takes it out.</source>
      <translation>Clique em um elemento ou arraste um retângulo. Um segundo clique o retira.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Pick</source>
      <translation>Escolha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Add the selection</source>
      <translation>Usar seleção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Then click on the map.</source>
      <translation>Depois clique no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Time limit (s)</source>
      <translation>Limite de tempo (s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Designs that trade cost against resilience. 0 seeks only the cheapest.</source>
      <translation>Projetos que equilibram custo e resiliência. 0 busca só o mais barato.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Designs on the front</source>
      <translation>Projetos na fronteira</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Junctions with demand</source>
      <translation>Nós com consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>All junctions</source>
      <translation>Todos os nós</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Lowest pressure holds at</source>
      <translation>A pressão mínima vale em</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>In which the pumps must lift the peak day's water</source>
      <translation>Em que as bombas devem recalcar a água do dia de maior consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Pumping hours a day</source>
      <translation>Horas de bombeamento por dia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>NPSH margin (m)</source>
      <translation>Folga de NPSH (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Prices and rates…</source>
      <translation>Preços e taxas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>the whole catalogue</source>
      <translation>todo o catálogo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>More options</source>
      <translation>Mais opções</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Open a catalogue…</source>
      <translation>Abrir um catálogo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Colar de uma planilha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Table (*.csv *.txt *.xlsx)</source>
      <translation>Tabela (*.csv *.txt *.xlsx)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A table with a row for each size, under headings such as: Material, DN, Inside diameter (mm), Hazen-Williams C, Class (bar), Price per m. US units are read too.</source>
      <translation>Uma tabela com uma linha por diâmetro, sob cabeçalhos como: Material, DN, Diâmetro interno (mm), C de Hazen-Williams, Classe (bar), Preço por m. Unidades americanas também são lidas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>For pipes with other choices. A pipe in several groups follows the last.</source>
      <translation>Para tubulações com outras opções. Uma tubulação em vários grupos segue o último.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Add a group</source>
      <translation>Adicionar grupo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipes to design</source>
      <translation>Tubulações a projetar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipe catalogue</source>
      <translation>Catálogo de tubos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Nothing is picked.</source>
      <translation>Nada foi escolhido.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>All pipes</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipes ({count}): {ids}</source>
      <translation>Tubulações ({count}): {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>by the curve</source>
      <translation>pela curva</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Inside (mm)</source>
      <translation>Interno (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Price per m</source>
      <translation>Preço por m</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>As it is, at no cost</source>
      <translation>Como está, sem custo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe of the same size</source>
      <translation>Um tubo novo do mesmo diâmetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe of any size</source>
      <translation>Um tubo novo de qualquer diâmetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A lining inside the old pipe</source>
      <translation>Um revestimento dentro do tubo antigo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe beside the old one</source>
      <translation>Um tubo novo ao lado do antigo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>IDs, with ; between them</source>
      <translation>IDs, separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Planned: each must be laid</source>
      <translation>Projetadas: todas devem ser assentadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Planned: each may be left out</source>
      <translation>Projetadas: cada uma pode ser dispensada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Already in the ground</source>
      <translation>Existentes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Lining's price per m</source>
      <translation>Preço do revestimento por m</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Roughness once lined</source>
      <translation>Rugosidade após revestir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>as the model takes it</source>
      <translation>na fórmula do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Lining's thickness (mm)</source>
      <translation>Espessura do revestimento (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Materials</source>
      <translation>Materiais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Names, with ; between them</source>
      <translation>Nomes, separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Smallest size (mm)</source>
      <translation>Menor diâmetro (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Above 1 where laying costs more, such as under a main road</source>
      <translation>Acima de 1 onde o assentamento custa mais, como sob uma avenida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Factor on the prices</source>
      <translation>Fator sobre os preços</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>A table with a row for each point of each curve, under the headings: Model, Flow (L/s), Head (m), Efficiency (%), NPSH (m), Price. The last three may be left out.</source>
      <translation>Uma tabela com uma linha por ponto de cada curva, sob os cabeçalhos: Modelo, Vazão (L/s), Altura (m), Rendimento (%), NPSH (m), Preço. Os três últimos podem faltar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>No pump is chosen. Pumps that are not listed here stay as they are.</source>
      <translation>Nenhuma bomba será escolhida. As bombas que não estão nesta lista ficam como estão.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Add a pump</source>
      <translation>Adicionar bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Pumps to choose</source>
      <translation>Bombas a escolher</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Pump catalogue</source>
      <translation>Catálogo de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Flow (L/s)</source>
      <translation>Vazão (L/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Head (m)</source>
      <translation>Altura man. (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Price</source>
      <translation>Preço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Not yet built: the model's pump cannot be kept</source>
      <translation>Ainda não existe: a bomba do modelo não pode ser mantida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Most units on duty</source>
      <translation>Máximo de unidades em operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Standby units</source>
      <translation>Unidades de reserva</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Pump models</source>
      <translation>Modelos de bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Elevation of its axis ({unit})</source>
      <translation>Cota do eixo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>its suction junction's</source>
      <translation>a do nó de sucção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>For the NPSH</source>
      <translation>Para o NPSH</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Report…</source>
      <translation>Relatório…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The designed EPANET file, the report and the tables</source>
      <translation>O arquivo EPANET do projeto, o relatório e as tabelas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Apply to the model</source>
      <translation>Aplicar ao modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Quantities</source>
      <translation>Quantitativos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Works</source>
      <translation>Obras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Cases</source>
      <translation>Casos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Front</source>
      <translation>Fronteira</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The model holds these works.</source>
      <translation>O modelo já contém estas obras.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The inputs have changed since this design was made.</source>
      <translation>Os dados mudaram desde que este projeto foi feito.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Web page (*.html)</source>
      <translation>Página web (*.html)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Saved {path}.</source>
      <translation>{path} salvo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Export to a folder</source>
      <translation>Exportar para uma pasta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Exported to {folder}.</source>
      <translation>Exportado para {folder}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>No tank is sized. Tanks that are not listed here stay as they are.</source>
      <translation>Nenhum reservatório será dimensionado. Os que não estão nesta lista ficam como estão.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Size a tank</source>
      <translation>Dimensionar um existente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Mark a new site</source>
      <translation>Marcar novo local</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Tanks are priced under "Prices and rates…" in Options.</source>
      <translation>Os preços dos reservatórios estão em "Preços e taxas…", em Opções.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Volumes on sale (m³)</source>
      <translation>Volumes comerciais (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Fire reserve (m³)</source>
      <translation>Reserva de incêndio (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Of the peak day's mean demand</source>
      <translation>Do consumo médio do dia de maior consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Emergency reserve (h)</source>
      <translation>Reserva de emergência (h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Joins junction</source>
      <translation>Liga-se ao nó</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Elevation of its floor ({unit})</source>
      <translation>Cota do fundo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Depth of water ({unit})</source>
      <translation>Lâmina de água ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Length of its pipe ({unit})</source>
      <translation>Comprimento da tubulação ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Build it only if the design needs it</source>
      <translation>Construir só se o projeto precisar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Give the tank an ID.</source>
      <translation>Dê um ID ao reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Design the network</source>
      <translation>Projetar a rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Find the cheapest design</source>
      <translation>Buscar o projeto mais barato</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Try an example</source>
      <translation>Testar um exemplo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Opens the example town, with a new district to size.</source>
      <translation>Abre a cidade de exemplo, com um novo bairro a dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Import or open a model in the panel first.</source>
      <translation>Importe ou abra antes um modelo no painel.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>1 Pipes</source>
      <translation>1 Tubos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>2 Loads</source>
      <translation>2 Cargas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Pumps</source>
      <translation>Bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Options</source>
      <translation>Opções</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>The model's units have changed. Check the values here.</source>
      <translation>As unidades do modelo mudaram. Confira os valores aqui.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Tariffs, and limits that are not given here, come from the study "{name}".</source>
      <translation>As tarifas, e os limites não informados aqui, vêm do estudo "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>This design has its own tariffs, from its file.</source>
      <translation>Este projeto tem tarifas próprias, do seu arquivo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Designing the network</source>
      <translation>Projetando a rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>This design does not keep every limit.</source>
      <translation>Este projeto não respeita todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>The design's operating rules will replace the pumps' controls.</source>
      <translation>As regras de operação do projeto substituirão os controles das bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Apply the design?</source>
      <translation>Aplicar o projeto?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Applied. Edit &gt; Undo takes it back.</source>
      <translation>Aplicado. Editar &gt; Desfazer reverte.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>No limit was found broken before.</source>
      <translation>Não se encontrou limite violado antes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Limit broken</source>
      <translation>Limite violado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: pipes</source>
      <translation>Projeto: tubulações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: tanks and pumps</source>
      <translation>Projeto: reservatórios e bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: broken limits</source>
      <translation>Projeto: limites violados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>it is connected to node {id}, but is drawn ending elsewhere.</source>
      <translation>está conectado ao nó {id}, mas o traçado termina em outro lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Check network</source>
      <translation>Verificar rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Check again</source>
      <translation>Verificar de novo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Errors: {errors}. Warnings: {warnings}. Click one to see it on the map.</source>
      <translation>Erros: {errors}. Avisos: {warnings}. Clique em um para vê-lo no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>No problems found. EPANET accepts the network.</source>
      <translation>Nenhum problema encontrado. O EPANET aceita a rede.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>The map has changed since this check. Check again.</source>
      <translation>O mapa mudou desde esta verificação. Verifique de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Select the pipes, pumps or valves to reverse on the map first.</source>
      <translation>Selecione antes, no mapa, as tubulações, bombas ou válvulas a inverter.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Reverse links</source>
      <translation>Inverter trechos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Links reversed: {count}.</source>
      <translation>Trechos invertidos: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Recompute lengths</source>
      <translation>Recalcular comprimentos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Pipes measured on the map: {count} of {total}.</source>
      <translation>Tubulações medidas no mapa: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Take elevations from a raster</source>
      <translation>Obter cotas de um raster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Elevations taken: {count}. Nodes outside the raster, left as they were: {left}.</source>
      <translation>Cotas obtidas: {count}. Nós fora do raster, mantidos como estavam: {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>The layer {layer} cannot be edited. Is its file read-only?</source>
      <translation>A camada {layer} não pode ser editada. O arquivo é somente leitura?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>Keep the network connected</source>
      <translation>Manter a rede conectada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>A part of "{edit}" stays in the layer {layer}, which has later edits.</source>
      <translation>Parte de "{edit}" permanece na camada {layer}, que tem edições posteriores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>To undo "{edit}", first undo the later edits in the layer {layer}.</source>
      <translation>Para desfazer "{edit}", desfaça antes as edições posteriores na camada {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>To redo "{edit}", first redo the earlier edits in the layer {layer}.</source>
      <translation>Para refazer "{edit}", refaça antes as edições anteriores na camada {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>{id} had no diameter, and was given {diameter:g} {unit}.</source>
      <translation>{id} não tinha diâmetro, e recebeu {diameter:g} {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>These have no diameter: {ids}. Fill it in, or undo and use "Add pipes and points from layers", which asks for the field.</source>
      <translation>Estes não têm diâmetro: {ids}. Preencha-o, ou desfaça e use "Acrescentar tubulações e pontos de camadas", que pergunta o campo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>{field} has the default value {value} in {ids}.</source>
      <translation>{field} tem o valor padrão {value} em {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>The elevation of {ids} was guessed from nearby nodes, or is 0. Check it.</source>
      <translation>A cota de {ids} foi estimada pelos nós vizinhos, ou é 0. Verifique-a.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>Elevation guessed</source>
      <translation>Cota estimada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/node_edits.py" />
      <source>Pipe {id} was split. Its line in [{section}] covers the first part only.</source>
      <translation>A tubulação {id} foi dividida. Sua linha em [{section}] vale só para a primeira parte.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/originals.py" />
      <source>{what}: taken from the field "{field}" of {layer}.</source>
      <translation>{what}: valor do campo "{field}" de {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>"{text}" could be a decimal or thousands. Write {decimal} or {whole}.</source>
      <translation>"{text}" pode ser decimal ou milhar. Escreva {decimal} ou {whole}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>"{text}" is not a number.</source>
      <translation>"{text}" não é um número.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>There are no numbers to paste. Copy them in the spreadsheet first.</source>
      <translation>Não há números para colar. Copie-os antes na planilha.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>Copy two columns, X and Y.</source>
      <translation>Copie duas colunas, X e Y.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>Copy one column or one row of multipliers.</source>
      <translation>Copie uma coluna ou uma linha de multiplicadores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Patterns and curves</source>
      <translation>Padrões e curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Patterns</source>
      <translation>Padrões</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>demands without a pattern</source>
      <translation>consumos sem padrão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Hours from the pattern's start</source>
      <translation>Horas desde o início do padrão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Multiplier</source>
      <translation>Multiplicador</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Head</source>
      <translation>Altura manométrica</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Efficiency</source>
      <translation>Rendimento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Opening</source>
      <translation>Abertura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Flow capacity</source>
      <translation>Capacidade de vazão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>An ID has 1 to 31 characters, without spaces or semicolons.</source>
      <translation>Um ID tem de 1 a 31 caracteres, sem espaços nem ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>The ID "{id}" is used twice.</source>
      <translation>O ID "{id}" está repetido.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>A pattern needs at least one multiplier.</source>
      <translation>Um padrão precisa de pelo menos um multiplicador.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>It cannot be deleted while it is in use.</source>
      <translation>Não é possível excluir enquanto estiver em uso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Description</source>
      <translation>Descrição</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Paste from spreadsheet</source>
      <translation>Colar da planilha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Insert row</source>
      <translation>Inserir linha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Delete rows</source>
      <translation>Excluir linhas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>New</source>
      <translation>Novo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Press New to make one.</source>
      <translation>Clique em Novo para criar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Not in use. Choose it in the form of an element.</source>
      <translation>Sem uso. Escolha este item no formulário de um elemento.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Used by {names} ({count} in all).</source>
      <translation>Em uso por {names} ({count} ao todo).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_check.py" />
      <source>A line cannot start with a bracket: {line}</source>
      <translation>Uma linha não pode começar com colchete: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_check.py" />
      <source>Write a decimal point, not a comma: {line}</source>
      <translation>Use ponto decimal, não vírgula: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Controls</source>
      <translation>Controles</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Rules</source>
      <translation>Regras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>All options</source>
      <translation>Todas as opções</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>All times</source>
      <translation>Todos os tempos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy</source>
      <translation>Energia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Leakage</source>
      <translation>Vazamentos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Initial quality</source>
      <translation>Qualidade inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Quality sources</source>
      <translation>Origens de qualidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Reactions</source>
      <translation>Reações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Tank mixing</source>
      <translation>Mistura nos reservatórios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Map labels</source>
      <translation>Rótulos do mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>What the import could not read, or read by a guess. Enter each line's values in the model, then delete the line here. Lines that start with a semicolon are only notes.</source>
      <translation>O que a importação não conseguiu ler, ou leu por suposição. Informe no modelo os valores de cada linha e depois exclua a linha aqui. Linhas que começam com ponto e vírgula são apenas notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Import notes</source>
      <translation>Notas da importação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Not simulated</source>
      <translation>Não simulado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>This text is exported after [END].</source>
      <translation>Este texto é exportado depois de [END].</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Lines that belong to no element on the map.</source>
      <translation>Linhas que não pertencem a nenhum elemento do mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Duration (h:mm)</source>
      <translation>Duração (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Hydraulic step (h:mm)</source>
      <translation>Passo hidráulico (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pattern step (h:mm)</source>
      <translation>Passo do padrão (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Clock time at the start</source>
      <translation>Horário de início</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand multiplier</source>
      <translation>Fator de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy price (per kWh)</source>
      <translation>Preço da energia (por kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pump efficiency (%)</source>
      <translation>Rendimento das bombas (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Controls, rules and options</source>
      <translation>Controles, regras e opções</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Main options</source>
      <translation>Opções principais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Written as in EPANET's [{section}], with decimal points. For example:</source>
      <translation>Escreva como na seção [{section}] do EPANET, com ponto decimal. Por exemplo:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>The numbers in the model are not converted: they will be read in the new units or formula as they stand. Go on?</source>
      <translation>Os números do modelo não são convertidos: serão lidos como estão, nas novas unidades ou na nova fórmula. Continuar?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand driven</source>
      <translation>Consumo fixo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pressure driven</source>
      <translation>Dependente da pressão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand model</source>
      <translation>Modelo de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Default demand pattern</source>
      <translation>Padrão de consumo geral</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy price pattern</source>
      <translation>Padrão de preço da energia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>Another window has changed {names} since you opened this editor. Replace that version with yours? If you answer "No", your changes are discarded.</source>
      <translation>Outra janela alterou {names} desde que você abriu este editor. Substituir essa versão pela sua? Se responder "Não", as suas alterações são descartadas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>Save or undo the edits in the other layers first.</source>
      <translation>Antes, salve ou desfaça as edições nas outras camadas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>There is a later change to {names}.</source>
      <translation>Há uma alteração posterior em {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>"{edit}" was left as it is. {cause}</source>
      <translation>"{edit}" ficou como está. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Patterns and curves…</source>
      <translation>Padrões e curvas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Controls, rules and options…</source>
      <translation>Controles, regras e opções…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Reverse selected links</source>
      <translation>Inverter trechos selecionados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Recompute pipe lengths…</source>
      <translation>Recalcular comprimentos…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Elevations from a raster…</source>
      <translation>Cotas de um raster…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Save edits in all layers</source>
      <translation>Salvar edições em todas as camadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Change patterns and curves</source>
      <translation>Alterar padrões e curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Change controls, rules and options</source>
      <translation>Alterar controles, regras e opções</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Replace the lengths of the {count} selected pipes with those on the map?</source>
      <translation>Substituir os comprimentos das {count} tubulações selecionadas pelos do mapa?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Replace the lengths of all {count} pipes with those on the map?</source>
      <translation>Substituir os comprimentos de todas as {count} tubulações pelos do mapa?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This model has no CRS. Go on only if it is drawn to scale.</source>
      <translation>Este modelo não tem SRC. Continue só se estiver desenhado em escala.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Add an elevation raster to the project first.</source>
      <translation>Adicione antes um raster de elevação ao projeto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This sets the elevation of the {count} selected junctions and tanks.</source>
      <translation>Isto define a cota dos {count} nós e reservatórios selecionados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This sets the elevation of all {count} junctions. Tanks must be selected.</source>
      <translation>Isto define a cota de todos os {count} nós. Os reservatórios precisam ser selecionados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Elevations from a raster</source>
      <translation>Cotas de um raster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Raster</source>
      <translation>Raster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>A merged pipe has the length of one part. Check it.</source>
      <translation>Uma tubulação mesclada ficou com o comprimento de uma só parte. Confira.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>the study "{name}"</source>
      <translation>estudo "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>link {id}</source>
      <translation>trecho {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>Deleted {ids}, still named by {users}. Undo, or run "Check network".</source>
      <translation>Exclusão de {ids}, ainda em uso em: {users}. Desfaça ou use "Verificar rede".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Help</source>
      <translation>Ajuda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>This page is only in English.</source>
      <translation>Esta página existe apenas em inglês. O tutorial está em português.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Contents</source>
      <translation>Sumário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Tutorial</source>
      <translation>Tutorial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>The manual's page {path} cannot be read. Install the plugin again.</source>
      <translation>Não foi possível ler a página {path} do manual. Instale o complemento de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Install packages for Pump Planner</source>
      <translation>Instalar pacotes para o Pump Planner</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Download from the internet (PyPI)</source>
      <translation>Baixar da internet (PyPI)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Take from a folder of wheels (.whl files for Python {version} on {system})</source>
      <translation>Usar uma pasta de wheels (arquivos .whl para Python {version} em {system})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Copy the commands</source>
      <translation>Copiar os comandos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>It all goes into the plugin's own folder. QGIS and its packages stay as they are, and no administrator rights are needed.</source>
      <translation>Tudo vai para a pasta do próprio complemento. O QGIS e seus pacotes ficam como estão, e não é preciso ser administrador.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>EPANET 2.3 is added too, where possible.</source>
      <translation>O EPANET 2.3 também é adicionado, quando possível.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner has all that it needs. EPANET 2.3 can be added.</source>
      <translation>O Pump Planner tem tudo de que precisa. É possível adicionar o EPANET 2.3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner has all that it needs.</source>
      <translation>O Pump Planner tem tudo de que precisa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Choose a folder that holds .whl files.</source>
      <translation>Escolha uma pasta que contenha arquivos .whl.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Installing. You can go on working in QGIS.</source>
      <translation>Instalando. Você pode continuar trabalhando no QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Restart QGIS, and try again.</source>
      <translation>Reinicie o QGIS e tente de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner is ready, with {engine}.</source>
      <translation>O Pump Planner está pronto, com {engine}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>To install by hand, open the OSGeo4W Shell from the Start menu, run these commands, and restart QGIS:</source>
      <translation>Para instalar manualmente, abra o OSGeo4W Shell no menu Iniciar, execute estes comandos e reinicie o QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>To install by hand, run these commands in a terminal, and restart QGIS:</source>
      <translation>Para instalar manualmente, execute estes comandos em um terminal e reinicie o QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>The installation failed. {cause}</source>
      <translation>A instalação falhou. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's own numpy is missing or broken. Install QGIS again.</source>
      <translation>O numpy do próprio QGIS está ausente ou danificado. Reinstale o QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>wntr was not added. {cause}</source>
      <translation>O wntr não foi adicionado. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>EPANET 2.3 was not added. {cause}</source>
      <translation>O EPANET 2.3 não foi adicionado. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>The packages were fetched, but do not load in this QGIS: {cause}</source>
      <translation>Os pacotes foram baixados, mas não carregam neste QGIS: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>Its library does not run on this computer.</source>
      <translation>A biblioteca dele não funciona neste computador.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's Python cannot open secure connections, because its ssl module does not load. Install from a folder of wheels.</source>
      <translation>O Python do QGIS não consegue abrir conexões seguras, porque seu módulo ssl não carrega. Instale de uma pasta de wheels.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>The package index cannot be reached. Check the connection and QGIS's proxy settings, or install from a folder of wheels. pip says: {cause}</source>
      <translation>Não foi possível acessar o índice de pacotes. Confira a conexão e o proxy do QGIS, ou instale de uma pasta de wheels. O pip informa: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's Python has no pip. Add the package python3-pip, with OSGeo4W Setup on Windows or the package manager on Linux.</source>
      <translation>O Python do QGIS não tem pip. Adicione o pacote python3-pip, pelo OSGeo4W Setup no Windows ou pelo gerenciador de pacotes no Linux.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>No wheel of {package} was found that fits Python {version} on {system}.</source>
      <translation>Não foi encontrado um wheel de {package} para Python {version} em {system}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>pip says: {cause}</source>
      <translation>O pip informa: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/interpreter.py" />
      <source>The Python program that belongs to QGIS was not found in {folder}.</source>
      <translation>O programa Python do QGIS não foi encontrado em {folder}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/interpreter.py" />
      <source>Cancelled. Nothing was installed.</source>
      <translation>Cancelado. Nada foi instalado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/packages.py" />
      <source>These Python packages are missing: {names}.</source>
      <translation>Faltam estes pacotes Python: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/packages.py" />
      <source>Without wntr, results are not checked in EPANET 2.2, pipes cannot be merged while searching, and scripts cannot exchange models with WNTR. All else works.</source>
      <translation>Sem o wntr, os resultados não são conferidos no EPANET 2.2, não é possível agrupar tubulações na busca e os scripts não trocam modelos com o WNTR. Todo o resto funciona.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/locale_numbers.py" />
      <source>Write "{text}" without thousands separators, and with "{mark}" for decimals.</source>
      <translation>Escreva "{text}" sem separador de milhar e com "{mark}" para os decimais.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Hazen-Williams C</source>
      <translation>C de Hazen-Williams</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Manning n</source>
      <translation>n de Manning</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>{pressure}; FCV: {flow}; TCV: K; PCV: %</source>
      <translation>{pressure}; FCV: {flow}; TCV: K; PCV: %</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>{flow}, one a line: 2.5 pattern ;category</source>
      <translation>{flow}, um por linha: 2.5 padrão ;categoria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Start node</source>
      <translation>Nó inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>End node</source>
      <translation>Nó final</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Other demands</source>
      <translation>Outros consumos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Emitter coefficient</source>
      <translation>Coeficiente do emissor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Minimum volume</source>
      <translation>Volume mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Can overflow</source>
      <translation>Pode extravasar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Length follows the map</source>
      <translation>Comprimento segue o mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Relative speed</source>
      <translation>Rotação relativa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Speed pattern</source>
      <translation>Padrão de rotação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Efficiency curve</source>
      <translation>Curva de rendimento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Energy price</source>
      <translation>Preço da energia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>per kWh</source>
      <translation>por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Price pattern</source>
      <translation>Padrão de preço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Tag</source>
      <translation>Etiqueta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Check valve</source>
      <translation>Válvula de retenção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure reducing (PRV)</source>
      <translation>Redutora de pressão (PRV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure sustaining (PSV)</source>
      <translation>Sustentadora de pressão (PSV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure breaker (PBV)</source>
      <translation>Perda de carga fixa (PBV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Flow control (FCV)</source>
      <translation>Reguladora de vazão (FCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Throttle control (TCV)</source>
      <translation>Controle de perda de carga (TCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>General purpose (GPV)</source>
      <translation>Genérica (GPV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Positional control (PCV)</source>
      <translation>Controle por posição (PCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Import an EPANET file</source>
      <translation>Importar arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>The import was cancelled.</source>
      <translation>A importação foi cancelada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Reading {name}</source>
      <translation>Lendo {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Writing {name}</source>
      <translation>Gravando {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Open a model</source>
      <translation>Abrir modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Export an EPANET file</source>
      <translation>Exportar arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>EPANET file (*.inp)</source>
      <translation>Arquivo do EPANET (*.inp)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>{path} already exists. Replace it?</source>
      <translation>{path} já existe. Substituir?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Exported {path}.</source>
      <translation>{path} exportado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>{name} has {nodes} nodes and {links} links.</source>
      <translation>{name} tem {nodes} nós e {links} trechos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>An EPANET file does not name its coordinate system. Choose the one that it was drawn in, or none for a schematic. Its first node lies at x {x}, y {y}.</source>
      <translation>Um arquivo do EPANET não informa seu sistema de coordenadas. Escolha aquele em que foi desenhado, ou nenhum se for um esquema. O primeiro nó está em x {x}; y {y}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>EPANET file (*.inp *.INP);;All files (*)</source>
      <translation>Arquivo do EPANET (*.inp *.INP);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is damaged: {part} is missing or unreadable. Restore it from a backup.</source>
      <translation>{path} está danificado: {part} está ausente ou ilegível. Restaure uma cópia de segurança.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>Cannot read {path}: there is no such file.</source>
      <translation>Não foi possível ler {path}: o arquivo não existe.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is not a Pump Planner model. Import an .inp file to make one.</source>
      <translation>{path} não é um modelo do Pump Planner. Importe um arquivo .inp para criar um.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is damaged: a part of the file is missing or unreadable, as after a copy that did not finish. Copy it again, or restore it from a backup.</source>
      <translation>{path} está danificado: parte do arquivo está ausente ou ilegível, como após uma cópia interrompida. Copie-o de novo ou restaure-o de um backup.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} has format version {version}, written by {writer}. This Pump Planner reads up to version {known}. Update the plugin to open it.</source>
      <translation>{path} tem a versão de formato {version}, gravada por {writer}. Este Pump Planner lê até a versão {known}. Atualize o complemento para abri-lo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>None: local coordinates</source>
      <translation>Nenhum: coordenadas locais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the encoding…</source>
      <translation>Escolher a codificação…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Letters in titles and comments</source>
      <translation>Letras em títulos e comentários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>With a coordinate system, pipe lengths are measured on the ground. Without one, a map unit counts as a metre, or as a foot with US flow units.</source>
      <translation>Com um sistema de coordenadas, os comprimentos são medidos no terreno. Sem ele, uma unidade do mapa vale um metro, ou um pé com unidades de vazão americanas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>New model</source>
      <translation>Novo modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the file's encoding</source>
      <translation>Escolha a codificação do arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European</source>
      <translation>Europa Ocidental</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European, DOS</source>
      <translation>Europa Ocidental, DOS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Portuguese, DOS</source>
      <translation>Português, DOS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European, old Mac</source>
      <translation>Europa Ocidental, Mac antigo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Central European</source>
      <translation>Europa Central</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Cyrillic</source>
      <translation>Cirílico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Greek</source>
      <translation>Grego</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Turkish</source>
      <translation>Turco</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Hebrew</source>
      <translation>Hebraico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Arabic</source>
      <translation>Árabe</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Baltic</source>
      <translation>Báltico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Vietnamese</source>
      <translation>Vietnamita</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Thai</source>
      <translation>Tailandês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Japanese</source>
      <translation>Japonês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Simplified Chinese</source>
      <translation>Chinês simplificado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Traditional Chinese</source>
      <translation>Chinês tradicional</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Korean</source>
      <translation>Coreano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the encoding in which these lines of the file read properly.</source>
      <translation>Escolha a codificação em que estas linhas do arquivo aparecem corretamente.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Encoding</source>
      <translation>Codificação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/documents.py" />
      <source>{path} holds nothing named "{name}".</source>
      <translation>{path} não contém nada com o nome "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/features.py" />
      <source>The layer {layer} has lost its field "{field}". Undo its removal.</source>
      <translation>A camada {layer} perdeu o campo "{field}". Desfaça a remoção.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must be above zero.</source>
      <translation>Deve ser maior que zero.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must not be negative.</source>
      <translation>Não pode ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>1 to 31 characters, without semicolons.</source>
      <translation>De 1 a 31 caracteres, sem ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>One demand a line, with a decimal point: 2.5 pattern ;category</source>
      <translation>Um consumo por linha, com ponto decimal: 2.5 padrão ;categoria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must be given.</source>
      <translation>Obrigatório.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Above zero, or empty for that of the next pipe.</source>
      <translation>Maior que zero, ou vazio para usar o da tubulação vizinha.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Above zero, or empty to measure the map.</source>
      <translation>Maior que zero, ou vazio para medir no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must lie between the minimum and maximum levels.</source>
      <translation>Deve ficar entre os níveis mínimo e máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>A general purpose valve needs a head-loss curve.</source>
      <translation>Uma válvula genérica precisa de uma curva de perda de carga.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>The name of a model must end in .gpkg: {path}</source>
      <translation>O nome de um modelo deve terminar em .gpkg: {path}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>Cancelled. {path} was not written.</source>
      <translation>Cancelado. {path} não foi gravado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} already exists. Choose another name.</source>
      <translation>{path} já existe. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} is open in QGIS. Close it there, or choose another name. If no QGIS has it open, on this computer or another, delete {mark}.</source>
      <translation>{path} está aberto no QGIS. Feche-o lá ou escolha outro nome. Se não estiver aberto em nenhum QGIS, neste computador ou em outro, exclua {mark}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} is open in QGIS or another program. Close it, or choose another name.</source>
      <translation>{path} está aberto no QGIS ou em outro programa. Feche-o ou escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>"{crs}" is not a known CRS. Give a code such as EPSG:31983.</source>
      <translation>"{crs}" não é um SRC conhecido. Informe um código como EPSG:31983.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{crs} is in degrees, but node {id} lies at {x}, {y}. Choose the projected CRS that the model was drawn in, or none.</source>
      <translation>{crs} é em graus, mas o nó {id} está em {x}; {y}. Escolha o SRC projetado em que o modelo foi desenhado, ou nenhum.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/layers.py" />
      <source>The layer {layer} has a filter that hides elements. Clear it first.</source>
      <translation>A camada {layer} tem um filtro que oculta elementos. Limpe-o antes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/messages.py" />
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/messages.py" />
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Junctions</source>
      <translation>Nós</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Reservoirs</source>
      <translation>Mananciais (RNF)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Pipes</source>
      <translation>Tubulações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Valves</source>
      <translation>Válvulas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/records.py" />
      <source>A newer Pump Planner has changed {path}. Update the plugin.</source>
      <translation>Um Pump Planner mais novo alterou {path}. Atualize o complemento.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/saving.py" />
      <source>The new IDs are not yet in the controls and studies. Save again.</source>
      <translation>Os novos IDs ainda não estão nos controles e estudos. Salve de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/saving.py" />
      <source>The layer {layer} could not be saved: {cause}</source>
      <translation>Não foi possível salvar a camada {layer}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/stored.py" />
      <source>Another window has changed {names} in {path}, so this change was not stored. Open the model again to see the other version.</source>
      <translation>Outra janela alterou {names} em {path}; por isso esta alteração não foi guardada. Abra o modelo de novo para ver a outra versão.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/stored.py" />
      <source>the scenarios</source>
      <translation>cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today for infeasible limits ({count})</source>
      <translation>Aceitar não piorar nos limites sem solução ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today for limits broken today ({count})</source>
      <translation>Aceitar não piorar nos limites já violados hoje ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today here</source>
      <translation>Aqui, aceitar não piorar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Click one to see it on the map.</source>
      <translation>Clique em um para vê-lo no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>None is broken.</source>
      <translation>Nenhum foi violado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>The study "{name}" now accepts that. Run it again.</source>
      <translation>O estudo "{name}" agora aceita isso. Execute-o de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_picture.py" />
      <source>Click or drag to see that time on the map.</source>
      <translation>Clique ou arraste para ver esse horário no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>All day</source>
      <translation>Dia todo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>{plan} (today {today})</source>
      <translation>{plan} (hoje {today})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_view.py" />
      <source>One usual day, with the model's own demand. The map shows it too. On other days the rules switch at other times.</source>
      <translation>Um dia típico, com o consumo do próprio modelo. O mapa também o mostra. Em outros dias, as regras manobram em outros horários.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>Element</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>Decide</source>
      <translation>Decidir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>{id} (missing)</source>
      <translation>{id} (ausente)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>Both</source>
      <translation>Ambos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>auto</source>
      <translation>auto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnoser.py" />
      <source>Diagnosing</source>
      <translation>Diagnosticando</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnoser.py" />
      <source>The diagnosis was cancelled.</source>
      <translation>O diagnóstico foi cancelado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnosis_view.py" />
      <source>See Limits. Ease those that are broken, or search for longer.</source>
      <translation>Veja Limites. Relaxe os que foram violados ou busque por mais tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnosis_view.py" />
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnosis_view.py" />
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnosis_view.py" />
      <source>They are selected on the map. Edit them in their layers. Controls are under "Edit and check" in step 1.</source>
      <translation>Eles estão selecionados no mapa. Edite-os nas suas camadas. Os controles ficam em "Editar e verificar", na etapa 1.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>1 Model</source>
      <translation>1 Modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>2 Pick</source>
      <translation>2 Escolha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>3 Run</source>
      <translation>3 Busca</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>4 Result</source>
      <translation>4 Resultado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>Scenarios</source>
      <translation>Cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>How much this matters to you</source>
      <translation>Quanto isto importa para você</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>A larger lead counts for more</source>
      <translation>Vantagem maior conta mais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Otherwise any lead over another plan counts fully, however small.</source>
      <translation>Caso contrário, qualquer vantagem sobre outro plano conta por inteiro, por menor que seja.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Best first, by PROMETHEE II</source>
      <translation>Do melhor ao pior, pelo PROMETHEE II</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Plans to choose from: click one to show it. The star suits your weights best.</source>
      <translation>Planos à escolha: clique em um para exibi-lo. A estrela é o que melhor atende aos seus pesos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Change by hand: {name}</source>
      <translation>Ajuste manual: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Slots of {minutes} min</source>
      <translation>Intervalos de {minutes} min</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Keep as a new plan</source>
      <translation>Salvar como novo plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Click a slot to switch it. A figure such as 20′ gives its minutes on.</source>
      <translation>Clique em um intervalo para alterná-lo. Um valor como 20′ indica os minutos em operação.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>For a speed or a setting, type the value; 0 stops a pump.</source>
      <translation>Para rotação ou ajuste, digite o valor; 0 desliga a bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Close without keeping your changes?</source>
      <translation>Fechar sem salvar as alterações?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Simulating</source>
      <translation>Simulando</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Your changes move the cost by {change}.</source>
      <translation>Suas alterações mudam o custo em {change}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>No limit is broken.</source>
      <translation>Nenhum limite é violado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>{name}, changed by hand</source>
      <translation>{name}, com ajuste manual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/map_choices.py" />
      <source>The time that the map shows</source>
      <translation>O horário que o mapa mostra</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/map_choices.py" />
      <source>Tables of results at the map's time</source>
      <translation>Tabelas de resultados no horário do mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Import an EPANET file…</source>
      <translation>Importar arquivo do EPANET…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Try the example town</source>
      <translation>Testar a cidade de exemplo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Other ways to start</source>
      <translation>Outras formas de começar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Open a model…</source>
      <translation>Abrir modelo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Build a model from layers…</source>
      <translation>Montar um modelo a partir de camadas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Start an empty model…</source>
      <translation>Criar modelo vazio…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Edit and check</source>
      <translation>Editar e verificar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Export as INP…</source>
      <translation>Exportar como INP…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Your layers and customers</source>
      <translation>Suas camadas e consumidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Model in this project</source>
      <translation>Modelo neste projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Pump Planner finds a cheaper way to run your pumps within your limits. Start with your EPANET model, or try the example.</source>
      <translation>O Pump Planner encontra um modo mais barato de operar suas bombas dentro dos seus limites. Comece pelo seu modelo do EPANET ou teste o exemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Choose pipes, tanks and pumps for your model</source>
      <translation>Escolhe tubos, reservatórios e bombas para o seu modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Design the network…</source>
      <translation>Projetar a rede…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>A calculator for one pump, one main and one tank. It needs no model.</source>
      <translation>Uma calculadora para uma bomba, uma adutora e um reservatório. Não precisa de modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Size a main and a tank…</source>
      <translation>Dimensionar adutora e reservatório…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Choose a model to work on.</source>
      <translation>Escolha um modelo para trabalhar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Edit the layers with QGIS's digitising tools. Runs use what is on the map.</source>
      <translation>Edite as camadas com as ferramentas de vetorização do QGIS. Os cálculos usam o que está no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Add selection</source>
      <translation>Usar seleção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Add the features selected in QGIS</source>
      <translation>Adicionar as feições selecionadas no QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>All pumps</source>
      <translation>Todas as bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Valve curve…</source>
      <translation>Curva da válvula…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Zoom to</source>
      <translation>Aproximar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Next: limits and run</source>
      <translation>Próximo: limites e busca</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Simulates the model as it stands, and maps its pressures and flows</source>
      <translation>Simula o modelo como está e mostra no mapa suas pressões e vazões</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>See how it runs today</source>
      <translation>Ver a operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Today's controls that the plan replaces:</source>
      <translation>Controles atuais que o plano substitui:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Click pumps, valves, tanks or pipes, or drag a box. Click again to remove.</source>
      <translation>Clique em bombas, válvulas, reservatórios ou tubulações, ou arraste um retângulo. Clique de novo para remover.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>With nothing picked, the plan covers every pump.</source>
      <translation>Sem nada escolhido, o plano abrange todas as bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Driven links…</source>
      <translation>Comanda…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>A throttle starts with an example curve. Enter its maker's.</source>
      <translation>Uma válvula de estrangulamento começa com uma curva de exemplo. Informe a do fabricante.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>There is no pump, valve, tank or pipe there.</source>
      <translation>Não há bomba, válvula, reservatório nem tubulação nesse ponto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>First select pumps, valves, tanks or pipes with QGIS's selection tools.</source>
      <translation>Selecione antes bombas, válvulas, reservatórios ou tubulações com as ferramentas de seleção do QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>The model has no pumps.</source>
      <translation>O modelo não tem bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>{id} is a check valve, which cannot be operated.</source>
      <translation>{id} é uma válvula de retenção, que não pode ser manobrada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>Click junctions, pipes, pumps, valves or tanks on the map to plot them.</source>
      <translation>Clique em nós, tubulações, bombas, válvulas ou reservatórios no mapa para ver seus gráficos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>{id} is not in this result. Run again.</source>
      <translation>{id} não está neste resultado. Execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>The charts hold {count} elements. Click one again to remove it.</source>
      <translation>Os gráficos comportam {count} elementos. Clique de novo em um para removê-lo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Rule {name}: {text}</source>
      <translation>Regra {name}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Speed pattern {name} of {id}</source>
      <translation>Padrão de rotação {name} de {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>{link} is interlocked with {pumps}, and follows the plan.</source>
      <translation>{link} tem intertravamento com {pumps} e segue o plano.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Nothing: no control acts on these elements today.</source>
      <translation>Nada: hoje nenhum controle atua sobre estes elementos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Checking the study</source>
      <translation>Verificando o estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>report</source>
      <translation>relatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>operator's sheet</source>
      <translation>folha de operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>The optimised EPANET file…</source>
      <translation>Arquivo do EPANET otimizado…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Everything, with the tables as CSV…</source>
      <translation>Tudo, com as tabelas em CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Report as PDF…</source>
      <translation>Relatório em PDF…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Report as HTML…</source>
      <translation>Relatório em HTML…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Operator's sheet as PDF…</source>
      <translation>Folha de operação em PDF…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Set-points for SCADA as CSV…</source>
      <translation>Set-points para o SCADA em CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>This plan breaks limits.</source>
      <translation>Este plano viola limites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export it anyway?</source>
      <translation>Exportar mesmo assim?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>{name}, plan {number}</source>
      <translation>{name}, plano {number}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export the plan</source>
      <translation>Exportar o plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export into a new folder in</source>
      <translation>Exportar para uma nova pasta em</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>The model has been edited since this result was made.</source>
      <translation>O modelo foi editado depois deste resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>What the map shows</source>
      <translation>O que o mapa mostra</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Play on the map</source>
      <translation>Reproduzir no mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Change by hand</source>
      <translation>Ajuste manual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Enlarge</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Profile, pump curves, water age, fire flow, zones and measurements</source>
      <translation>Perfil, curvas das bombas, idade da água, vazão de incêndio, zonas e medições</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Analyse…</source>
      <translation>Analisar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Today's operation</source>
      <translation>Operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Out of date: the study in use differs from this result's. Run again.</source>
      <translation>Desatualizado: o estudo em uso difere do deste resultado. Execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Delete the plan "{name}"?</source>
      <translation>Excluir o plano "{name}"?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>The model has no energy prices. Add a tariff in step 3 to see costs.</source>
      <translation>O modelo não tem preços de energia. Adicione uma tarifa na etapa 3 para ver os custos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Today's operation breaks limits, so comparing can mislead. See Notes.</source>
      <translation>A operação atual viola limites; a comparação pode enganar. Veja Notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>With the current controls, tank {id} ends lower than it began. See Notes.</source>
      <translation>Com os controles atuais, o reservatório {id} termina mais baixo do que começou. Veja Notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Usual day</source>
      <translation>Dia típico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Weeks</source>
      <translation>Semanas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Actions</source>
      <translation>Manobras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Bill</source>
      <translation>Fatura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Why</source>
      <translation>Por quê</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/rules_view.py" />
      <source>Change what governs a pump…</source>
      <translation>Alterar o que comanda uma bomba…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/rules_view.py" />
      <source>Governed by</source>
      <translation>Comando por</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Tariffs…</source>
      <translation>Tarifas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Limits…</source>
      <translation>Limites…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Governed by…</source>
      <translation>Comando por…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Pump data…</source>
      <translation>Dados das bombas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>More options…</source>
      <translation>Mais opções…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>the model's own emitters</source>
      <translation>os emissores do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Operating rules (for weeks)</source>
      <translation>Regras de operação (semanas)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Timetable (one day)</source>
      <translation>Programação horária (um dia)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Rules are start and stop levels that hold while demand varies. A timetable switches by the clock, for one forecast from the model's starting levels.</source>
      <translation>As regras são níveis de liga e desliga que valem mesmo com o consumo variando. A programação horária manobra pelo relógio, para uma só previsão, a partir dos níveis iniciais do modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Kind of plan</source>
      <translation>Tipo de plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Aim for</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Leakage today (%)</source>
      <translation>Vazamentos atuais (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Search for (seconds)</source>
      <translation>Buscar por (segundos)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Start from the plan in step 4</source>
      <translation>Partir do plano da etapa 4</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Cancel and keep the best plan</source>
      <translation>Cancelar e manter o melhor plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Simulate today's operation only</source>
      <translation>Apenas simular a operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Checking the best plan so far…</source>
      <translation>Verificando o melhor plano até agora…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Plans tried: {count}</source>
      <translation>Planos testados: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Trying rules on days of varying demand.</source>
      <translation>Testando regras em dias de consumo variável.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>No plan keeps every limit yet.</source>
      <translation>Nenhum plano respeita ainda todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Best so far. {objective}: {value}</source>
      <translation>Melhor até agora. {objective}: {value}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Highest: {objective}</source>
      <translation>Maximizar: {objective}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Lowest: {objective}</source>
      <translation>Minimizar: {objective}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Each change to a study is saved in the model at once.</source>
      <translation>Cada alteração em um estudo é salva no modelo na hora.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Studies</source>
      <translation>Estudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>New study</source>
      <translation>Novo estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Rename…</source>
      <translation>Renomear…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Open a study file…</source>
      <translation>Abrir arquivo de estudo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Save as a study file…</source>
      <translation>Salvar como arquivo de estudo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Study</source>
      <translation>Estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Delete the study "{name}"? Its plans are kept.</source>
      <translation>Excluir o estudo "{name}"? Seus planos são mantidos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Open a study file</source>
      <translation>Abrir arquivo de estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Study (*.json)</source>
      <translation>Estudo (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Save the study</source>
      <translation>Salvar o estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>Install packages…</source>
      <translation>Instalar pacotes…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>A Python package that Pump Planner needs does not load: {cause}</source>
      <translation>Um pacote Python de que o Pump Planner precisa não carrega: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>Install…</source>
      <translation>Instalar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>epanet,water,network,pump</source>
      <translation>epanet,água,rede,bomba,saneamento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>In QGIS, choose Plugins &gt; Pump Planner &gt; Install packages.</source>
      <translation>No QGIS, escolha Complementos &gt; Pump Planner &gt; Instalar pacotes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>All files (*.*)</source>
      <translation>Todos os arquivos (*.*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Encoding of the EPANET file, such as cp1252</source>
      <translation>Codificação do arquivo do EPANET, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Replace other results in the folder</source>
      <translation>Substituir outros resultados na pasta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Folder for the results</source>
      <translation>Pasta para os resultados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Gives a model's junctions the consumption of meter points, or of areas with population, by category and pattern, and adds the losses. It changes the model itself.
Running again under the same name replaces the earlier result. The notes list the customers that were left out.</source>
      <translation>Atribui aos nós de um modelo o consumo de hidrômetros, ou de áreas com população, por categoria e padrão, e soma as perdas. Altera o próprio modelo.
Repetir com o mesmo nome substitui o resultado anterior. As notas listam os consumidores excluídos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Customers</source>
      <translation>Consumidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Greatest distance (m; 100 if not set)</source>
      <translation>Distância máxima (m; 100 se não definida)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Pattern of the other customers</source>
      <translation>Padrão dos outros consumidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Replace the model's own demands</source>
      <translation>Substituir os consumos próprios do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Only undo the allocation</source>
      <translation>Apenas desfazer a alocação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Allocated flow</source>
      <translation>Vazão alocada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Flow left out</source>
      <translation>Vazão excluída</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Customers left out</source>
      <translation>Consumidores excluídos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Makes a network from layers of pipes, reservoirs, tanks, pumps, valves and junctions, or adds it to a model. Ends within the tolerance are joined, and a pipe is split where another ends on it. Pipes that only cross stay apart.
More fields are under the advanced parameters. A unit that is not chosen is the model's. The notes list all that was assumed or left out.</source>
      <translation>Monta uma rede a partir de camadas de tubulações, mananciais, reservatórios, bombas, válvulas e nós, ou a acrescenta a um modelo. Pontas dentro da tolerância são unidas, e uma tubulação é dividida onde outra termina nela. Tubulações que apenas se cruzam ficam separadas.
Há mais campos nos parâmetros avançados. Uma unidade não escolhida é a do modelo. As notas listam tudo o que foi presumido ou excluído.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Snapping tolerance (m; 0.5 if not set)</source>
      <translation>Tolerância de aderência (m; 0,5 se não definida)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Roughness by material and age</source>
      <translation>Rugosidade por material e idade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Year up to which ages count</source>
      <translation>Ano até o qual se contam as idades</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Model to add to</source>
      <translation>Modelo ao qual acrescentar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Only undo that model's last import from layers</source>
      <translation>Apenas desfazer a última importação de camadas desse modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Add the layers to the project</source>
      <translation>Adicionar as camadas ao projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Replace an existing model, with its studies and plans</source>
      <translation>Substituir um modelo existente, com seus estudos e planos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Errors</source>
      <translation>Erros</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{name} must be a number such as 12.5, not "{text}".</source>
      <translation>{name} deve ser um número como 12.5, não "{text}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{name} must be a whole number, not {value:g}.</source>
      <translation>{name} deve ser um número inteiro, não {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{path} already exists. Choose another name, or allow replacing it.</source>
      <translation>{path} já existe. Escolha outro nome ou permita a substituição.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>Choose another folder, or allow replacing other results.</source>
      <translation>Escolha outra pasta ou permita substituir outros resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Lists what is wrong with a model as it was last saved: loose ends, duplicate IDs, parts cut off from water, impossible values, missing curves and patterns, and whatever EPANET refuses.
Each problem becomes a point on its element. An error stops EPANET from running; a warning does not.</source>
      <translation>Lista o que há de errado em um modelo, como foi salvo pela última vez: pontas soltas, IDs repetidos, partes sem acesso à água, valores impossíveis, curvas e padrões ausentes e tudo o que o EPANET recusa.
Cada problema vira um ponto sobre seu elemento. Um erro impede o EPANET de rodar; um aviso, não.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Stop with a failure if there is an error</source>
      <translation>Terminar com falha se houver erro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Has no errors</source>
      <translation>Sem erros</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Number of errors</source>
      <translation>Número de erros</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Number of warnings</source>
      <translation>Número de avisos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Errors: {count}. The first: {error}</source>
      <translation>Erros: {count}. O primeiro: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Chooses the pipes, tanks and pumps of least cost that keep the limits in every loading case. The folder gets the designed EPANET file, the report and the bill of quantities.
Give a catalogue, the pipes and a minimum pressure. For fire flows, tanks and pumps, state the design in the panel and name it here, or give a design file. What you set here overrides it.</source>
      <translation>Escolhe os tubos, reservatórios e bombas de menor custo que respeitam os limites em todos os casos de carga. A pasta recebe o arquivo EPANET do projeto, o relatório e a planilha de quantitativos.
Informe um catálogo, as tubulações e uma pressão mínima. Para vazões de incêndio, reservatórios e bombas, defina o projeto no painel e dê seu nome aqui, ou informe um arquivo de projeto. O que você define aqui prevalece sobre ele.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Model or EPANET file (*.gpkg *.inp)</source>
      <translation>Modelo ou arquivo do EPANET (*.gpkg *.inp)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Model or EPANET file</source>
      <translation>Modelo ou arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Name of a design in the model</source>
      <translation>Nome de um projeto do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Design file</source>
      <translation>Arquivo de projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Pipes to design: all, or IDs with ; between them</source>
      <translation>Tubulações a projetar: all, ou IDs separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>These pipes are not yet laid</source>
      <translation>Estas tubulações ainda não foram assentadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Lowest pressure, in the network's units</source>
      <translation>Pressão mínima, nas unidades da rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Highest velocity, in the network's units</source>
      <translation>Velocidade máxima, nas unidades da rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Store the design in the model, for the panel</source>
      <translation>Guardar o projeto no modelo, para o painel</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Name of a study in the model</source>
      <translation>Nome de um estudo do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Study file</source>
      <translation>Arquivo de estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Method: auto or sce</source>
      <translation>Método: auto ou sce</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Most evaluations</source>
      <translation>Máximo de avaliações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Workers</source>
      <translation>Tarefas em paralelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Broken limits</source>
      <translation>Limites violados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Keeps every limit</source>
      <translation>Respeita todos os limites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Cost of the works</source>
      <translation>Custo das obras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Life-cycle cost</source>
      <translation>Custo do ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Designed EPANET file</source>
      <translation>Arquivo EPANET do projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>A design can be stored only in a model, not in an EPANET file.</source>
      <translation>Um projeto só pode ser guardado em um modelo, não em um arquivo EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>Give a design file or the name of a design, but not both.</source>
      <translation>Informe um arquivo de projeto ou o nome de um projeto, mas não ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>The model has no design "{name}".</source>
      <translation>O modelo não tem o projeto "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>Say which pipes are not yet laid.</source>
      <translation>Diga quais tubulações ainda não foram assentadas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>The model holds the design as "{name}".</source>
      <translation>O modelo guarda o projeto como "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Diagnose network</source>
      <translation>Diagnosticar rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Says in seconds why a network cannot keep its limits: a zone that gets too little water, a main that is too narrow, a tank that is too high, a pump that never runs. Each element of a finding becomes a point.</source>
      <translation>Diz em segundos por que uma rede não consegue respeitar seus limites: uma zona que recebe pouca água, uma adutora estreita demais, um reservatório alto demais, uma bomba que nunca liga. Cada elemento de um achado vira um ponto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Findings</source>
      <translation>Achados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Number of obstacles</source>
      <translation>Número de obstáculos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Import EPANET file</source>
      <translation>Importar arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Turns an EPANET file into a model: a GeoPackage with layers of junctions, reservoirs, tanks, pipes, pumps and valves. Patterns, curves, controls and options travel with it, and values keep the file's units.
An EPANET file does not name its coordinate system. Choose the one that it was drawn in, or none for a schematic.
Afterwards, press the Pump Planner button to style the layers and work on them.</source>
      <translation>Transforma um arquivo do EPANET em um modelo: um GeoPackage com camadas de nós, mananciais, reservatórios, tubulações, bombas e válvulas. Padrões, curvas, controles e opções vão junto, e os valores mantêm as unidades do arquivo.
Um arquivo do EPANET não informa seu sistema de coordenadas. Escolha aquele em que foi desenhado, ou nenhum se for um esquema.
Depois, clique no botão do Pump Planner para aplicar os estilos às camadas e trabalhar nelas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>EPANET file</source>
      <translation>Arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Export EPANET file</source>
      <translation>Exportar arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Writes a model, as it was last saved, as a file that EPANET opens. The model is a GeoPackage made by Pump Planner.</source>
      <translation>Grava um modelo, como foi salvo pela última vez, em um arquivo que o EPANET abre. O modelo é um GeoPackage criado pelo Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Replace an existing file</source>
      <translation>Substituir um arquivo existente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>{field}, unit</source>
      <translation>{field}, unidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>{name} needs {count} values in each row.</source>
      <translation>{name} precisa de {count} valores em cada linha.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>The model has unsaved edits. Save them and run again.</source>
      <translation>O modelo tem edições não salvas. Salve-as e execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>This changes {path} itself.</source>
      <translation>Isto altera o próprio {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Reserve (% of the working volume)</source>
      <translation>Reserva (% do volume útil)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Most starts of each pump over the horizon</source>
      <translation>Máximo de partidas de cada bomba no horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Horizon (h)</source>
      <translation>Horizonte (h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Most starts of each pump in a mean day</source>
      <translation>Máximo de partidas de cada bomba em um dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Pressure ranges</source>
      <translation>Faixas de pressão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Pump totals</source>
      <translation>Totais das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Energy (kWh)</source>
      <translation>Energia (kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The study holds the tariffs, limits and decisions. Name one of the model's, or give a study file. With neither, a model uses the study last open in the panel; without any study, every pump is taken on or off at the network's own prices. What you set here overrides the study. A model is read as it was last saved.</source>
      <translation>O estudo contém as tarifas, os limites e as decisões. Indique um dos estudos do modelo ou um arquivo de estudo. Sem nenhum dos dois, um modelo usa o último estudo aberto no painel; sem estudo algum, decide-se ligar ou desligar cada bomba, aos preços da própria rede. O que for definido aqui prevalece sobre o estudo. O modelo é lido como foi salvo pela última vez.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Runs the network under its own controls, works out the electricity bill, and lists the limits that it breaks. The folder gets result.json and tables in CSV.</source>
      <translation>Simula a rede com seus próprios controles, calcula a fatura de energia e lista os limites violados. A pasta recebe result.json e tabelas em CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Also write every node and link at every step</source>
      <translation>Gravar também todos os nós e trechos em cada passo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Store the plan in the model, for the panel</source>
      <translation>Guardar o plano no modelo, para o painel</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Today's cost</source>
      <translation>Custo atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The plan as an EPANET file</source>
      <translation>O plano como arquivo do EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Optimise operation</source>
      <translation>Otimizar a operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Searches for the cheapest operation that keeps every limit. The folder gets the plan as an EPANET file (optimized.inp), its schedule, its bill and a report. If no plan keeps every limit, the closest one is written, with what it breaks.</source>
      <translation>Busca a operação mais barata que respeita todos os limites. A pasta recebe o plano como arquivo do EPANET (optimized.inp), sua programação, sua fatura e um relatório. Se nenhum plano respeitar todos os limites, grava-se o mais próximo, com o que ele viola.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The search takes 30 seconds unless you or the study set a limit. With a number of evaluations and no time limit, the same seed gives the same plan. After Cancel, the best plan so far is still written to the folder.</source>
      <translation>A busca leva 30 segundos, a menos que você ou o estudo defina um limite. Com um número de avaliações e sem limite de tempo, a mesma semente dá o mesmo plano. Após Cancelar, o melhor plano até então ainda é gravado na pasta.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Switch only on multiples of (min)</source>
      <translation>Manobrar só em múltiplos de (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Schedule</source>
      <translation>Programação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Find operating rules</source>
      <translation>Buscar regras de operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Searches for start and stop levels by time of day that keep every limit for weeks of varying demand, at the least cost. Costs are for a mean day, and the saving is against today's controls on the same days. The folder gets the rules as an EPANET file (optimized.inp), the set-points and a report. The search takes 60 seconds unless you or the study set a limit.</source>
      <translation>Busca níveis de liga e desliga, por horário do dia, que respeitem todos os limites durante semanas de consumo variável, com o menor custo. Os custos são de um dia médio, e a economia é em relação aos controles atuais nos mesmos dias. A pasta recebe as regras como arquivo do EPANET (optimized.inp), os set-points e um relatório. A busca leva 60 segundos, a menos que você ou o estudo defina um limite.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Set-points</source>
      <translation>Set-points</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Saving (%)</source>
      <translation>Economia (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Saving a year</source>
      <translation>Economia por ano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>A plan can be stored only in a model, not in an EPANET file.</source>
      <translation>Um plano só pode ser guardado em um modelo, não em um arquivo do EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>The plan is in the folder, but not in the model. {cause}</source>
      <translation>O plano está na pasta, mas não no modelo. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>The plan is stored in the model as "{name}".</source>
      <translation>O plano foi guardado no modelo como "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Size a main and a tank</source>
      <translation>Dimensionar adutora e reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>One pump lifts water through one main to one tank. This finds the diameter, the pump and the tank that cost least to build and run over the years. The folder gets the costs by diameter and the day hour by hour, as tables and charts.
Give the static head, the length and the daily demand, or a lift file: the lift.json of an earlier sizing, which holds every input. What you set here overrides it.
The default prices and tariff are Brazilian, of 2016 (Kuritza et al., 2022). Give your own under the advanced parameters before you rely on a cost.</source>
      <translation>Uma bomba recalca água por uma adutora até um reservatório. Encontra o diâmetro, a bomba e o reservatório de menor custo de implantação e operação ao longo dos anos. A pasta recebe os custos por diâmetro e o dia hora a hora, em tabelas e gráficos.
Informe a altura geométrica, o comprimento e o consumo diário, ou um arquivo de recalque: o lift.json de um dimensionamento anterior, que contém todos os dados. O que for definido aqui prevalece sobre ele.
Os preços e a tarifa padrão são brasileiros, de 2016 (Kuritza et al., 2022). Informe os seus nos parâmetros avançados antes de confiar em um custo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Static head (m; 0 for friction only, below 0 for gravity)</source>
      <translation>Altura geométrica (m; 0 para só atrito, abaixo de 0 para gravidade)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Length of the main (m)</source>
      <translation>Comprimento da adutora (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Mean daily demand in the first year (m³)</source>
      <translation>Consumo médio diário no primeiro ano (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Growth of demand (% a year; default 2.5)</source>
      <translation>Crescimento do consumo (% ao ano; padrão: 2,5)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Peak over mean day (default 1)</source>
      <translation>Dia de maior consumo sobre o dia médio (padrão: 1)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Mean over peak hourly demand (default 0.63)</source>
      <translation>Consumo horário médio sobre o máximo (padrão: 0,63)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Horizon (years; default 20)</source>
      <translation>Horizonte (anos; padrão: 20)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Interest (% a year; default 10)</source>
      <translation>Juros (% ao ano; padrão: 10)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Energy inflation (% a year; default 9)</source>
      <translation>Inflação da energia (% ao ano; padrão: 9)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Lift file</source>
      <translation>Arquivo de recalque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Lift (*.json)</source>
      <translation>Recalque (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Demand curve: 24 hourly values from midnight</source>
      <translation>Curva de consumo: 24 valores horários a partir da meia-noite</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pipe catalogue: diameter in mm, price of a metre</source>
      <translation>Catálogo de tubos: diâmetro em mm, preço por metro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump costs: power in kW, price</source>
      <translation>Custos de bombas: potência em kW, preço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Tank costs: volume in m³, price</source>
      <translation>Custos de reservatórios: volume em m³, preço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Study file whose one meter gives the tariff</source>
      <translation>Arquivo de estudo cujo único medidor dá a tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Recommended: {design}</source>
      <translation>Recomendado: {design}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Published method: {design}</source>
      <translation>Método publicado: {design}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Diameter (mm)</source>
      <translation>Diâmetro (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Tank (m³)</source>
      <translation>Reservatório (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump flow (m³/h)</source>
      <translation>Vazão da bomba (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump head (m)</source>
      <translation>Altura manométrica (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Give the static head, the length and the daily demand, or a lift file.</source>
      <translation>Informe a altura geométrica, o comprimento e o consumo diário, ou um arquivo de recalque.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>The model has unsaved edits, which are left out. Save them and run again.</source>
      <translation>O modelo tem edições não salvas, que ficam de fora. Salve-as e execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>Give a study file or the name of a study, but not both.</source>
      <translation>Informe um arquivo de estudo ou o nome de um estudo, mas não ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>An EPANET file holds no studies. Give a model, or a study file.</source>
      <translation>Um arquivo do EPANET não contém estudos. Informe um modelo ou um arquivo de estudo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>The model has no study "{name}".</source>
      <translation>O modelo não tem o estudo "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>Study: {name}</source>
      <translation>Estudo: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Valve</source>
      <translation>Válvula</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Lowest level ({unit})</source>
      <translation>Menor nível ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Highest level ({unit})</source>
      <translation>Maior nível ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Minimum level ({unit})</source>
      <translation>Nível mínimo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Maximum level ({unit})</source>
      <translation>Nível máximo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Level ({unit})</source>
      <translation>Nível ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Running</source>
      <translation>Ligada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Stopped</source>
      <translation>Desligada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Runs in these hours</source>
      <translation>Horas ligada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Changes</source>
      <translation>Varia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Tank</source>
      <translation>Reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Reservoir</source>
      <translation>Manancial (RNF)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Junction</source>
      <translation>Nó</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest pressure ({unit})</source>
      <translation>Menor pressão ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest pressure ({unit})</source>
      <translation>Maior pressão ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest head ({unit})</source>
      <translation>Menor carga ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest demand ({unit})</source>
      <translation>Maior consumo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest pressure, more than today ({unit})</source>
      <translation>Menor pressão, acima da atual ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest flow ({unit})</source>
      <translation>Maior vazão ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest velocity ({unit}/s)</source>
      <translation>Maior velocidade ({unit}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest head loss ({unit})</source>
      <translation>Maior perda de carga ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Time closed ({unit})</source>
      <translation>Tempo fechado ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Pump</source>
      <translation>Bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Pipe</source>
      <translation>Tubulação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Broken limit</source>
      <translation>Limite violado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Infeasible for any schedule</source>
      <translation>Inviável com qualquer programação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest pressure</source>
      <translation>Menor pressão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest head</source>
      <translation>Menor carga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest demand</source>
      <translation>Maior consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest flow</source>
      <translation>Maior vazão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest velocity</source>
      <translation>Maior velocidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest head loss</source>
      <translation>Maior perda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Over minimum</source>
      <translation>Folga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Least over minimum</source>
      <translation>Menor folga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump status</source>
      <translation>Bombas (estado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Schedule of pumps</source>
      <translation>Horários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Valve status</source>
      <translation>Válvulas (estado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest level</source>
      <translation>Menor nível</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump hours</source>
      <translation>Horas de bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pressure change</source>
      <translation>Pressão (dif.)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Change in hours</source>
      <translation>Horas (dif.)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Table of nodes</source>
      <translation>Tabela de nós</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Table of links</source>
      <translation>Tabela de trechos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pressure against limits</source>
      <translation>Pressão e limites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump schedules</source>
      <translation>Horários das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Tanks, pumps, valves</source>
      <translation>Níveis, bombas, válvulas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump hours and cost</source>
      <translation>Horas e custo das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Change from today</source>
      <translation>Diferença para hoje</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/labels.py" />
      <source>speed</source>
      <translation>rotação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/layers.py" />
      <source>OUT OF DATE: {title}</source>
      <translation>DESATUALIZADO: {title}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Pumps running</source>
      <translation>Bombas ligadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Speed</source>
      <translation>Rotação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Running hours</source>
      <translation>Horas de operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Starts</source>
      <translation>Partidas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Cost, without demand charges</source>
      <translation>Custo, sem a demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Hours more than today</source>
      <translation>Horas a mais que hoje</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>cost</source>
      <translation>custo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>{count} runs, {hours} h</source>
      <translation>{count} períodos, {hours} h</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>Below the minimum</source>
      <translation>Abaixo da mínima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>Above the maximum</source>
      <translation>Acima da máxima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>No demand, no limit</source>
      <translation>Sem consumo, sem limite</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>For any schedule</source>
      <translation>Sempre violado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>New ID</source>
      <translation>Novo ID</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>A copy of</source>
      <translation>Cópia de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Add an element</source>
      <translation>Adicionar elemento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>What to set</source>
      <translation>O que definir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Add a value</source>
      <translation>Adicionar valor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Give a new element its values below, unless it is a copy. A new pump is off today, and the plan decides it.</source>
      <translation>Dê abaixo os valores de um elemento novo, a menos que seja uma cópia. Uma bomba nova fica desligada na operação atual, e o plano a decide.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>New elements</source>
      <translation>Elementos novos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Values, of new elements and the model's</source>
      <translation>Valores, dos elementos novos e dos do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>{name} is listed twice.</source>
      <translation>{name} aparece duas vezes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Duty flow ({flow})</source>
      <translation>Vazão de projeto ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Duty head ({length})</source>
      <translation>Altura de projeto ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Cost to build</source>
      <translation>Custo de implantação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Scenarios compared</source>
      <translation>Comparação de cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>There are no remarks on this scenario.</source>
      <translation>Não há observações sobre este cenário.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Show its plan</source>
      <translation>Mostrar o plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Save as a report…</source>
      <translation>Salvar como relatório…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Wait for the search in step 3 to end, or stop it.</source>
      <translation>Espere a busca da etapa 3 terminar, ou interrompa-a.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Save the comparison</source>
      <translation>Salvar a comparação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Looking up scenarios</source>
      <translation>Consultando cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Running scenarios</source>
      <translation>Executando cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Scenario: {name}</source>
      <translation>Cenário: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add the tariffs that your supplier offers, and enter their prices. A scenario can then use one in place of the study's.</source>
      <translation>Adicione as tarifas que sua distribuidora oferece e informe os preços. Um cenário poderá então usar uma delas no lugar da tarifa do estudo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a scenario.</source>
      <translation>Adicione um cenário.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>As it is</source>
      <translation>Como está</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a scenario</source>
      <translation>Adicionar cenário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add one for each tariff</source>
      <translation>Adicionar um por tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>To find which tariff and contracted demand are cheapest</source>
      <translation>Para descobrir a tarifa e a demanda contratada mais baratas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a tariff</source>
      <translation>Adicionar tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Tariffs to try</source>
      <translation>Tarifas a testar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Take the prices of pipes and tanks from sizing…</source>
      <translation>Usar os preços de tubos e reservatórios do dimensionamento…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Search, stress and prices</source>
      <translation>Busca, estresse e preços</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Scenario</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>First add the tariffs to compare.</source>
      <translation>Adicione antes as tarifas a comparar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>as in the study</source>
      <translation>como no estudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>The search for each scenario</source>
      <translation>A busca de cada cenário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Evaluations</source>
      <translation>Avaliações</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Stress-test each plan</source>
      <translation>Testar cada plano sob estresse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Proposed sizes</source>
      <translation>Dimensões propostas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>They are built already, so keeping the model's size costs nothing</source>
      <translation>Já estão construídos; manter a dimensão do modelo não custa nada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Years</source>
      <translation>Anos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Interest (% a year)</source>
      <translation>Juros (% ao ano)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Energy inflation (% a year)</source>
      <translation>Inflação da energia (% ao ano)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Each scenario varies the study above and gets its own plan: more demand, another tariff or season, a unit out of service, a new size.</source>
      <translation>Cada cenário varia o estudo acima e tem seu próprio plano: mais consumo, outra tarifa ou período do ano, um equipamento fora de serviço, uma nova dimensão.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Edit scenarios…</source>
      <translation>Editar cenários…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Open a scenarios file…</source>
      <translation>Abrir arquivo de cenários…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Save for the command line…</source>
      <translation>Salvar para a linha de comando…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run on a Dask cluster…</source>
      <translation>Executar em um cluster Dask…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Delete results of earlier inputs</source>
      <translation>Excluir resultados de dados anteriores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run the scenarios</source>
      <translation>Executar os cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Compare…</source>
      <translation>Comparar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Stress-test the plan…</source>
      <translation>Teste de estresse…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Open a scenarios file</source>
      <translation>Abrir arquivo de cenários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Replace the scenarios of this model with those in the file?</source>
      <translation>Substituir os cenários deste modelo pelos do arquivo?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Save for the command line</source>
      <translation>Salvar para a linha de comando</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run on a Dask cluster</source>
      <translation>Executar em um cluster Dask</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>The scheduler's address (tcp://HOST:PORT)</source>
      <translation>Endereço do scheduler (tcp://HOST:PORT)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Delete the scenario results of other studies and of earlier inputs?</source>
      <translation>Excluir os resultados de cenários de outros estudos e de dados anteriores?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>To run: {left} of {total}, for this map and this study.</source>
      <translation>A executar: {left} de {total}, para este mapa e este estudo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Demand growth (%)</source>
      <translation>Crescimento do consumo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Season</source>
      <translation>Período</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>dry</source>
      <translation>seco</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>wet</source>
      <translation>úmido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Tariffs</source>
      <translation>Tarifas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>every meter</source>
      <translation>todos os medidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>For the meter</source>
      <translation>Para o medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Contracted demand (kW)</source>
      <translation>Demanda contratada (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>as in the tariff</source>
      <translation>como na tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>For a tariff with a demand charge of its own in the peak hours, such as blue.</source>
      <translation>Para uma tarifa com demanda própria no horário de ponta, como a azul.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>In the peak (kW)</source>
      <translation>Na ponta (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Find the cheapest contracted demand</source>
      <translation>Buscar a demanda contratada mais barata</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Several values, such as 10; 20; 30, or several tariffs, try every combination.</source>
      <translation>Com vários valores, como 10; 20; 30, ou várias tarifas, testam-se todas as combinações.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Proposed diameter (mm)</source>
      <translation>Diâmetro proposto (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Add a pipe</source>
      <translation>Adicionar tubulação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Proposed volume (m³)</source>
      <translation>Volume proposto (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Add a tank</source>
      <translation>Adicionar reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Propose sizes for the selection</source>
      <translation>Propor dimensões para a seleção</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Put the selection out of service</source>
      <translation>Tirar a seleção de serviço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Select the elements on the map before opening this window.</source>
      <translation>Selecione os elementos no mapa antes de abrir esta janela.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Demand, tariff and sizes</source>
      <translation>Consumo, tarifa e tamanhos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>New and changed elements</source>
      <translation>Elementos novos e alterados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>The network has no pipe "{name}".</source>
      <translation>A rede não tem a tubulação "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>The network has no tank "{name}".</source>
      <translation>A rede não tem o reservatório "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Enter a size for {name}.</source>
      <translation>Informe uma dimensão para {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/storage.py" />
      <source>The scenarios in this model cannot be read: {cause}</source>
      <translation>Não foi possível ler os cenários deste modelo: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>A standard deviation: two errors in three are smaller.</source>
      <translation>Um desvio-padrão: dois em cada três erros são menores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Trials</source>
      <translation>Ensaios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error in the day's demand (%)</source>
      <translation>Erro no consumo do dia (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error in each hour's demand (%)</source>
      <translation>Erro no consumo de cada hora (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error at each junction (%)</source>
      <translation>Erro em cada nó (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Stress test</source>
      <translation>Teste de estresse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Replay the plan</source>
      <translation>Simular o plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Replays the plan unchanged, with nobody stepping in, on days whose demand differs from the model's. The range after each count is its 95 % confidence interval.</source>
      <translation>Simula o plano sem alterações e sem intervenção do operador, em dias cujo consumo difere do consumo do modelo. A faixa após cada contagem é seu intervalo de confiança de 95 %.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Find a plan first.</source>
      <translation>Encontre antes um plano.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>In {count} of {trials} trials a tank empties or a pressure fails.</source>
      <translation>Em {count} de {trials} ensaios, um reservatório esvazia ou falta pressão.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>The supply held in every trial, but other limits broke.</source>
      <translation>O abastecimento se manteve em todos os ensaios, mas outros limites foram violados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>The plan kept every limit in every trial.</source>
      <translation>O plano respeitou todos os limites em todos os ensaios.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>Searching for a plan</source>
      <translation>Buscando um plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>Opening the plan</source>
      <translation>Abrindo o plano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>This plan is not stored in the model, so export it. {cause}</source>
      <translation>Este plano não foi guardado no modelo; exporte-o. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/session.py" />
      <source>Another window has changed the study "{old}". Yours is kept as "{new}".</source>
      <translation>Outra janela alterou o estudo "{old}". O seu foi guardado como "{new}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{id} has changed since this proposal was made. Size it again.</source>
      <translation>{id} mudou depois desta proposta. Dimensione de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>Apply proposed sizes</source>
      <translation>Aplicar as dimensões propostas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>With the model's own pumps and controls</source>
      <translation>Com as bombas e os controles do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{operation}, every limit is kept, at {cost} for {hours} h.</source>
      <translation>{operation}, todos os limites são respeitados, ao custo de {cost} em {hours} h.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{operation}, these limits break:</source>
      <translation>{operation}, estes limites são violados:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>These were already broken before:</source>
      <translation>Estes já eram violados antes:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Enter the static head, the length and the daily demand.</source>
      <translation>Informe a altura geométrica, o comprimento e o consumo diário.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Size</source>
      <translation>Dimensionar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Inputs, tables and charts</source>
      <translation>Dados, tabelas e gráficos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Propose on the map</source>
      <translation>Propor no mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Read the head, the length and the demand from the model</source>
      <translation>Lê do modelo a altura, o comprimento e o consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>From the map…</source>
      <translation>Do mapa…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Open inputs…</source>
      <translation>Abrir dados…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Read from the map, up to tank {tank}. Check the values, then press Size.</source>
      <translation>Lido do mapa, até o reservatório {tank}. Confira os valores e clique em Dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Sizing</source>
      <translation>Dimensionamento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Stopped before there was an answer.</source>
      <translation>Interrompido antes de haver uma resposta.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>The inputs have changed. Press Size again.</source>
      <translation>Os dados mudaram. Clique de novo em Dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Open inputs</source>
      <translation>Abrir dados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Sizing inputs (*.json)</source>
      <translation>Dados de dimensionamento (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Replace this project's prices and rates with those in the file?</source>
      <translation>Substituir os preços e as taxas deste projeto pelos do arquivo?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Tariff</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Start from another tariff</source>
      <translation>Partir de outra tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Prices and rates</source>
      <translation>Preços e taxas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Inside diameter (mm)</source>
      <translation>Diâmetro interno (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Price of a metre, laid</source>
      <translation>Preço por metro assentado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Add a size</source>
      <translation>Adicionar diâmetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Electric power (kW)</source>
      <translation>Potência elétrica (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Volume (m³)</source>
      <translation>Volume (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Rise of energy prices (% a year)</source>
      <translation>Aumento da energia (% ao ano)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Pump set</source>
      <translation>Conjunto motobomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Rates</source>
      <translation>Taxas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>The defaults are in R$ of 2016. Use the currency and year of your tariff.</source>
      <translation>Os valores padrão estão em R$ de 2016. Use a moeda e o ano da sua tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>To convert from US units, paste a table with its headings.</source>
      <translation>Para converter de unidades americanas, cole uma tabela com seus cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Pipes without a price</source>
      <translation>Tubos sem preço</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Add a row</source>
      <translation>Adicionar linha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Or a table of your own prices, which then takes the curve's place:</source>
      <translation>Ou uma tabela com seus preços, que então substitui a curva:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Cost curve a + b x + c x², as a; b; c, where x is: {size}</source>
      <translation>Curva de custo a + b x + c x², como a; b; c, em que x é: {size}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Paste two columns from a spreadsheet</source>
      <translation>Colar duas colunas de uma planilha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/export.py" />
      <source>Replace {files}?</source>
      <translation>Substituir {files}?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>a residential day with that FC</source>
      <translation>um dia residencial com esse FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>24 hourly values from midnight, in any unit</source>
      <translation>24 valores horários a partir da meia-noite, em qualquer unidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Demand curve</source>
      <translation>Curva de consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Tariff…</source>
      <translation>Tarifa…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Assumptions</source>
      <translation>Premissas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Enter a number.</source>
      <translation>Digite um número.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Fall to the tank (m)</source>
      <translation>Desnível até o reservatório (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Tariff: {name}</source>
      <translation>Tarifa: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>your own</source>
      <translation>a sua</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>A residential day, by FC</source>
      <translation>Um dia residencial, pelo FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>24 values copied from a spreadsheet</source>
      <translation>24 valores copiados de uma planilha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pattern {id}</source>
      <translation>Padrão {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pumped uphill</source>
      <translation>Por recalque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Friction only</source>
      <translation>Só atrito</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Gravity</source>
      <translation>Por gravidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Main</source>
      <translation>Adutora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Metric</source>
      <translation>Métricas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>US</source>
      <translation>Americanas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>From the source's level to the tank's</source>
      <translation>Do nível do manancial ao do reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Static head (m)</source>
      <translation>Altura geométrica (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Daily demand (m³)</source>
      <translation>Consumo diário (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The mean of the first year</source>
      <translation>A média do primeiro ano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Growth (% a year)</source>
      <translation>Crescimento (% ao ano)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Peak-day factor</source>
      <translation>Coeficiente K1</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The year's peak day over its mean day</source>
      <translation>O dia de maior consumo do ano sobre o dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Hazen-Williams C, new</source>
      <translation>C de Hazen-Williams, novo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>C in the last year</source>
      <translation>C no último ano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Local losses, sum of K</source>
      <translation>Perdas localizadas, soma de K</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Bends, valves, entry and exit</source>
      <translation>Curvas, válvulas, entrada e saída</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The pressure that the pipe may carry. PN 10 is 10 bar, or 145 psi.</source>
      <translation>A pressão que o tubo suporta. PN 10 é 10 bar, ou 145 psi.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pipe class (bar)</source>
      <translation>Classe do tubo (bar)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>not checked</source>
      <translation>não verificada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Steady flows</source>
      <translation>Vazões constantes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Hour by hour</source>
      <translation>Hora a hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Steady: one flow at the tariff's peak and one off it, and the tank that they need.
Hour by hour: the least total cost, often with a much smaller tank.</source>
      <translation>Constantes: uma vazão no horário de ponta e outra fora de ponta, com o reservatório que exigem.
Hora a hora: o menor custo total, muitas vezes com um reservatório bem menor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Operation</source>
      <translation>Operação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Demand factor FC</source>
      <translation>Fator de consumo FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Mean over peak hourly demand</source>
      <translation>Consumo horário médio sobre o máximo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pump stages</source>
      <translation>Estágios da bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>as needed</source>
      <translation>os necessários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>estimated</source>
      <translation>estimado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pump speed (rpm)</source>
      <translation>Rotação da bomba (rpm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Stored at midnight (% of a day)</source>
      <translation>Reserva à meia-noite (% do dia)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Tank safety factor</source>
      <translation>Fator de segurança do volume</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pressure wave speed (m/s)</source>
      <translation>Celeridade da onda (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Warn below (m/s)</source>
      <translation>Avisar abaixo de (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Warn above (m/s)</source>
      <translation>Avisar acima de (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Allows for demand that departs from the curve. It is no fire or power-cut reserve.</source>
      <translation>Cobre um consumo que se afasta da curva. Não é reserva de incêndio nem de falta de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Trace the main</source>
      <translation>Traçar a adutora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Proposal</source>
      <translation>Proposta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Pick one pump and one tank. The calculator opens with their data.</source>
      <translation>Escolha uma bomba e um reservatório. A calculadora abre com os dados deles.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Discard the proposal</source>
      <translation>Descartar a proposta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Tracing the main</source>
      <translation>Traçando a adutora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>These are the calculator's sizes. Apply simulates them.</source>
      <translation>Estas são as dimensões da calculadora. Aplicar faz a simulação delas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Apply gives the main a new pipe's roughness, and leaves the pump as it is. For a new pump, give it a curve through the calculator's flow and head.</source>
      <translation>Aplicar dá à adutora a rugosidade de um tubo novo, e deixa a bomba como está. Para uma bomba nova, dê a ela uma curva que passe pela vazão e pela altura da calculadora.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Clear</source>
      <translation>Limpar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Pump: {ids}</source>
      <translation>Bomba: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Pipes: {ids}</source>
      <translation>Tubulações: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Tanks: {ids}</source>
      <translation>Reservatórios: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Larger</source>
      <translation>Maior</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Smaller</source>
      <translation>Menor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Same</source>
      <translation>Igual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Proposed pipes</source>
      <translation>Tubulações propostas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Proposed tanks</source>
      <translation>Reservatórios propostos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>True life-cycle cost</source>
      <translation>Custo real do ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Year {year}</source>
      <translation>Ano {year}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Design</source>
      <translation>Projeto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Cost of each diameter</source>
      <translation>Custo de cada diâmetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Year by year</source>
      <translation>Ano a ano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K = K open + (K shut - K open) exp(-decay x opening)</source>
      <translation>K = K aberta + (K fechada - K aberta) exp(-decaimento x abertura)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K = a / opening^b</source>
      <translation>K = a / abertura^b</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>A table from the maker</source>
      <translation>Tabela do fabricante</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Loss coefficient</source>
      <translation>Coeficiente de perda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K open</source>
      <translation>K aberta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K shut</source>
      <translation>K fechada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Decay</source>
      <translation>Decaimento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Add a point</source>
      <translation>Adicionar ponto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Openings are in the unit of the maker's curve: per cent or degrees.</source>
      <translation>As aberturas seguem a unidade da curva do fabricante: porcentagem ou graus.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Least opening</source>
      <translation>Abertura mínima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Greatest opening</source>
      <translation>Abertura máxima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Tick what this tank's level starts and stops. With none ticked, it is what the tank drives today. A pipe is listed once it is selected on the map.</source>
      <translation>Marque o que o nível deste reservatório liga e desliga. Sem nada marcado, vale o que ele comanda hoje. Uma tubulação aparece na lista quando é selecionada no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>The curve of {id} does not cover its range of openings.</source>
      <translation>A curva de {id} não cobre sua faixa de aberturas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>Each starts and stops on one tank's level, or on one junction's pressure. The search finds which. To correct it, choose a tank or type a junction's ID, and run again.</source>
      <translation>Cada uma liga e desliga pelo nível de um reservatório ou pela pressão de um nó. A busca descobre qual. Para corrigir, escolha um reservatório ou digite o ID de um nó e execute de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>found automatically</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>found automatically (last run: {id})</source>
      <translation>automático (última execução: {id})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>What governs each pump</source>
      <translation>O que comanda cada bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>Tanks or pressures, found automatically</source>
      <translation>Reservatórios ou pressões, em modo automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>the clock</source>
      <translation>horário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>as the network</source>
      <translation>como na rede</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add an element to give it limits that differ from the whole network's.</source>
      <translation>Adicione um elemento para dar a ele limites diferentes dos da rede toda.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add the map's selection</source>
      <translation>Adicionar a seleção do mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Copy to the selected elements of this kind</source>
      <translation>Copiar para os selecionados deste tipo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>missing</source>
      <translation>ausente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>The model has no "{id}".</source>
      <translation>O modelo não tem "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Nothing that can have limits is selected on the map.</source>
      <translation>Nada que possa ter limites está selecionado no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Nothing of this kind is selected on the map.</source>
      <translation>Nada deste tipo está selecionado no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Whole network</source>
      <translation>Rede toda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Single elements</source>
      <translation>Por elemento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Pressure at least {value} {unit}</source>
      <translation>Pressão mínima de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>reserve of {share} %</source>
      <translation>reserva de {share} %</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>starts a day: at most {count}</source>
      <translation>partidas por dia: até {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>runs of {minutes} min or more</source>
      <translation>ligada por {minutes} min ou mais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>rests of {minutes} min or more</source>
      <translation>desligada por {minutes} min ou mais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>tanks end no lower than they start</source>
      <translation>nível final não inferior ao inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>{count} more</source>
      <translation>mais {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Type or paste 24 values, one for each hour from midnight. Solar power serves the pumps and the other loads first, and the rest is exported.</source>
      <translation>Digite ou cole 24 valores, um para cada hora desde a meia-noite. A geração solar atende primeiro às bombas e às outras cargas, e o resto é injetado na rede.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>none; one value, or one for each hour</source>
      <translation>nenhum; um valor, ou um para cada hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>none; one for each hour</source>
      <translation>nenhuma; um valor para cada hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>kWh a day</source>
      <translation>kWh por dia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Spread over a sunny day, 06:00 to 18:00</source>
      <translation>Distribuir em um dia de sol, das 06:00 às 18:00</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>100 in every month; or 12 values from January</source>
      <translation>100 em todos os meses; ou 12 valores desde janeiro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Month</source>
      <translation>Mês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Peak power (kW)</source>
      <translation>Potência máxima (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Amount</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Days</source>
      <translation>Dias</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>the month's</source>
      <translation>os do mês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Add a bill</source>
      <translation>Adicionar uma conta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Enter a few real bills, with the kWh of all bands and the measured demand. The yearly bill and each plan then show how far today's operation in the model is from them.</source>
      <translation>Informe algumas contas reais, com os kWh de todos os postos e a demanda medida. A conta anual e cada plano mostram então quanto a operação atual no modelo se afasta delas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Add the other tariffs that the supplier offers. The yearly bill then recommends the cheapest, with its contracted demand.</source>
      <translation>Adicione as outras tarifas que a distribuidora oferece. A conta anual recomenda então a mais barata, com sua demanda contratada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meter</source>
      <translation>Medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>no surcharge</source>
      <translation>sem acréscimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>With no pump ticked, it takes all that no other meter has.</source>
      <translation>Sem bomba marcada, ele fica com todas as que não têm outro medidor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meter and pumps</source>
      <translation>Medidor e bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Solar and loads</source>
      <translation>Solar e cargas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Real bills</source>
      <translation>Contas reais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Compare tariffs</source>
      <translation>Comparar tarifas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Every meter needs a name.</source>
      <translation>Todo medidor precisa de um nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Pumps without a meter are billed at the prices in the model's [ENERGY] section. Add a meter to bill them by your own tariff.</source>
      <translation>Bombas sem medidor são faturadas pelos preços da seção [ENERGY] do modelo. Adicione um medidor para faturá-las pela sua tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Add a meter</source>
      <translation>Adicionar medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Remove the meter</source>
      <translation>Remover medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>any month</source>
      <translation>qualquer mês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Plan with the prices of</source>
      <translation>Planejar com os preços de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meters</source>
      <translation>Medidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Water sources and carbon</source>
      <translation>Mananciais e carbono</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Yearly bill</source>
      <translation>Conta anual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Water sources</source>
      <translation>Mananciais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>The model's own energy prices</source>
      <translation>Preços de energia do próprio modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>The model has no prices. Add a tariff, or the plan saves energy only.</source>
      <translation>O modelo não tem preços. Adicione uma tarifa, ou o plano só economiza energia.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fits emitters, spread by pipe length, that lose this share of the supply.</source>
      <translation>Ajusta emissores, distribuídos pelo comprimento das tubulações, que perdem esta parcela do volume fornecido.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Enter a whole number.</source>
      <translation>Digite um número inteiro.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>none; the first day is 1</source>
      <translation>nenhum; o primeiro dia é 1</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Horizon (hours)</source>
      <translation>Horizonte (horas)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Starts at</source>
      <translation>Começa às</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>the model's own; write as 06:00</source>
      <translation>o do modelo; ex.: 06:00</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>First day</source>
      <translation>Primeiro dia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Holidays (days of the horizon)</source>
      <translation>Feriados (dias do horizonte)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Switch only every (min)</source>
      <translation>Manobrar só a cada (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>A plan must also keep its limits at this finer hydraulic step. 0 turns it off.</source>
      <translation>O plano também deve respeitar os limites com este passo hidráulico menor. 0 desativa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Check step (s)</source>
      <translation>Passo de verificação (s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Currency</source>
      <translation>Moeda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>such as R$; only shown</source>
      <translation>como R$; só para exibição</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Rules follow one objective: the aim in step 3.</source>
      <translation>As regras seguem um só objetivo: o da etapa 3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>The aim in step 3 comes first. Only the method nsga2 weighs the others too.</source>
      <translation>O objetivo da etapa 3 vem primeiro. Só o método nsga2 pondera também os outros.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Objectives</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Most plans to try</source>
      <translation>Máximo de planos a testar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Random seed</source>
      <translation>Semente aleatória</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>one for each core</source>
      <translation>uma por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Feasibility first (recommended)</source>
      <translation>Viabilidade primeiro (recomendado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Static penalties</source>
      <translation>Penalidades estáticas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fuzzy penalties</source>
      <translation>Penalidades fuzzy</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fictitious machine</source>
      <translation>Máquina fictícia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>This only steers the search. The plan is always checked against the hard limits.</source>
      <translation>Isto apenas orienta a busca. O plano é sempre verificado com os limites rígidos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Penalty weight</source>
      <translation>Peso da penalidade</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>A value for each slot</source>
      <translation>Um valor por intervalo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Start and stop times</source>
      <translation>Horários de partida e parada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Start from today's operation</source>
      <translation>Partir da operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Saves time on a large network. The plan is still checked on the full one.</source>
      <translation>Poupa tempo em redes grandes. O plano continua sendo verificado na rede completa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Merge pipes while searching</source>
      <translation>Agrupar tubulações na busca</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>There is no such method.</source>
      <translation>Esse método não existe.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Conditions</source>
      <translation>Condições</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>{hours} hours</source>
      <translation>{hours} horas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Demand varies by {day} % a day, {hour} % an hour</source>
      <translation>Consumo varia {day} % por dia, {hour} % por hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>from {clock}</source>
      <translation>a partir de {clock}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>{share} % leakage</source>
      <translation>{share} % de vazamentos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>pipes merged</source>
      <translation>tubulações agrupadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>method: {name}</source>
      <translation>método: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Column</source>
      <translation>Coluna</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Region</source>
      <translation>Região</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Unit in the file</source>
      <translation>Unidade no arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Step (min)</source>
      <translation>Passo (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Each time</source>
      <translation>Cada horário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Dates</source>
      <translation>Datas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Your time zone</source>
      <translation>Seu fuso horário</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>begins its period</source>
      <translation>inicia seu período</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>ends its period</source>
      <translation>encerra seu período</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>day, then month</source>
      <translation>dia, depois mês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>month, then day</source>
      <translation>mês, depois dia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>keep the file's clock</source>
      <translation>manter o horário do arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>point: 1.5 is one and a half</source>
      <translation>ponto: 1.5 é um e meio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>comma: 1,5 is one and a half</source>
      <translation>vírgula: 1,5 é um e meio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Read a file…</source>
      <translation>Ler arquivo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Prices for one or more whole days, from a market's file or a spreadsheet. They add to the prices of the bands, so remove the bands to use them alone.</source>
      <translation>Preços de um ou mais dias inteiros, de um arquivo do mercado ou de uma planilha. Eles se somam aos preços dos postos tarifários; para usá-los sozinhos, remova os postos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Hourly prices</source>
      <translation>Preços horários</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Table (*.csv *.xlsx *.txt *.tsv *.1);;All files (*)</source>
      <translation>Tabela (*.csv *.xlsx *.txt *.tsv *.1);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>as in the file</source>
      <translation>como no arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Write months as 6-9; 12.</source>
      <translation>Escreva os meses como 6-9; 12.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Write each block as its start and its price, such as 1000: 2; 5000: 1.</source>
      <translation>Escreva cada faixa com seu início e seu preço, como 1000: 2; 5000: 1.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>same</source>
      <translation>igual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>no penalty</source>
      <translation>sem multa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>A demand charge needs a price per kW-month.</source>
      <translation>A cobrança de demanda precisa de um preço por kW-mês.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Every row needs a name.</source>
      <translation>Toda linha precisa de um nome.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all others</source>
      <translation>demais horas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Add a band</source>
      <translation>Adicionar posto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Energy (TE) per kWh</source>
      <translation>Energia (TE) por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all day</source>
      <translation>dia todo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Add a demand window</source>
      <translation>Adicionar uma janela de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Shut-off head ({head})</source>
      <translation>Altura com vazão nula ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Flow at best efficiency ({flow})</source>
      <translation>Vazão no melhor rendimento ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Head at best efficiency ({head})</source>
      <translation>Altura no melhor rendimento ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Best efficiency (%)</source>
      <translation>Melhor rendimento (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Flow at another point ({flow})</source>
      <translation>Vazão em outro ponto ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Head at that point ({head})</source>
      <translation>Altura nesse ponto ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>The pump's own efficiency is multiplied by these three.</source>
      <translation>O rendimento da própria bomba é multiplicado por estes três.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Motor efficiency (%)</source>
      <translation>Rendimento do motor (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Drive efficiency (%)</source>
      <translation>Rendimento do inversor (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Cable efficiency (%)</source>
      <translation>Rendimento dos cabos (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Replace the model's curves with three points</source>
      <translation>Substituir as curvas do modelo por três pontos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Clear this pump's data</source>
      <translation>Limpar os dados desta bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Pump data</source>
      <translation>Dados das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>The model's own curves</source>
      <translation>Curvas do próprio modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Pumps with added data: {count}</source>
      <translation>Bombas com dados adicionais: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>Add a source</source>
      <translation>Adicionar um manancial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>The cost of buying or treating each m³, and the daily volume that a licence or a contract allows. A search then chooses between the sources.</source>
      <translation>O custo de comprar ou tratar cada m³, e o volume diário que a outorga ou o contrato permite. A busca escolhe então entre os mananciais.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>{id} is listed twice.</source>
      <translation>{id} aparece duas vezes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>Carbon (kg per kWh)</source>
      <translation>Carbono (kg por kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>With it, results give the carbon, and a search can aim for the least.</source>
      <translation>Com ele, os resultados dão o carbono, e a busca pode visar o menor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand charge on the whole day</source>
      <translation>Tarifa de demanda para o dia todo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Note</source>
      <translation>Observação</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; one, or one for each month</source>
      <translation>nenhuma; uma, ou uma para cada mês</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; such as PIS and COFINS: 1; 4</source>
      <translation>nenhum; como PIS e COFINS: 1; 4</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>a surcharge on the bill</source>
      <translation>um acréscimo sobre a conta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; write as 01-01; 12-25</source>
      <translation>nenhum; escreva como 01-01; 12-25</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>any power</source>
      <translation>qualquer potência</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>any voltage</source>
      <translation>qualquer tensão</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Show all terms</source>
      <translation>Mostrar todos os itens</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Seasons, weekends, blocks, demand by band, ratchets and minimums</source>
      <translation>Épocas do ano, fins de semana, faixas, demanda por posto, demanda mínima e valores mínimos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Enter prices without taxes, or with taxes and no rates below.</source>
      <translation>Informe os preços sem tributos, ou com tributos e sem as alíquotas abaixo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand charges with hours or months of their own. They may overlap.</source>
      <translation>Cobranças de demanda com horários ou meses próprios. Podem se sobrepor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Prices</source>
      <translation>Preços</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand windows and more</source>
      <translation>Janelas de demanda e mais</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>From a URDB (OpenEI) file…</source>
      <translation>De um arquivo do URDB (OpenEI)…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/year_page.py" />
      <source>Margin on the peaks (%)</source>
      <translation>Margem sobre os picos (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/year_page.py" />
      <source>Work out the year of today's operation</source>
      <translation>Calcular o ano da operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/collection.py" />
      <source>Remove the row</source>
      <translation>Remover a linha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/collection.py" />
      <source>Row {row}, {column}</source>
      <translation>Linha {row}, {column}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/front_plot.py" />
      <source>Plan {number}</source>
      <translation>Plano {number}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/checking.py" />
      <source>"Check network" lists more notes on the import.</source>
      <translation>"Verificar rede" lista mais notas sobre a importação.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/checking.py" />
      <source>The model was imported with errors. "Check network" lists all, and zooms to each.</source>
      <translation>O modelo foi importado com erros. "Verificar rede" lista todos e aproxima o mapa de cada um.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/engine.py" />
      <source>No EPANET library was found. Install the Python package wntr or epyt for one.</source>
      <translation>Nenhuma biblioteca do EPANET foi encontrada. Instale o pacote Python wntr ou epyt, que trazem uma.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/engine.py" />
      <source>EPANET {series} is not installed. Installed: {found}.</source>
      <translation>O EPANET {series} não está instalado. Instalados: {found}.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>{file}, line {line}: {cause}</source>
      <translation>{file}, linha {line}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>{file}: {cause}</source>
      <translation>{file}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>There are more errors after these.</source>
      <translation>Há mais erros além destes.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>EPANET refuses "{line}" ({reason}).</source>
      <translation>O EPANET recusa "{line}" ({reason}).</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>EPANET refuses the network ({reason}).</source>
      <translation>O EPANET recusa a rede ({reason}).</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>With AM or PM the hour goes up to 12: write 6 PM or 18:00.</source>
      <translation>Com AM ou PM a hora vai até 12: escreva 6 PM ou 18:00.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Define what it names, or correct the ID; capital letters matter.</source>
      <translation>Defina o que a linha cita ou corrija o ID; maiúsculas e minúsculas diferem.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Put a short pipe between the valve and the tank, reservoir or other valve.</source>
      <translation>Coloque uma tubulação curta entre a válvula e o reservatório, o manancial ou a outra válvula.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A network needs a junction, and a reservoir or a tank.</source>
      <translation>Uma rede precisa de um nó e de um manancial ou reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A tank's initial level must lie between its minimum and maximum levels.</source>
      <translation>O nível inicial de um reservatório deve ficar entre os níveis mínimo e máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A pump needs a power, or a curve whose head falls as its flow rises.</source>
      <translation>Uma bomba precisa de uma potência, ou de uma curva cuja altura caia com o aumento da vazão.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Connect the node to a link, or delete it.</source>
      <translation>Conecte o nó a um trecho ou exclua-o.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Shorten the ID to 31 characters; an accented letter may count as two.</source>
      <translation>Reduza o ID a 31 caracteres; uma letra acentuada pode contar como dois.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Correct it and try again.</source>
      <translation>Corrija e tente de novo.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/mending.py" />
      <source>Tank {id} has a diameter of 0, so EPANET would take it for a reservoir that never empties. Give it a diameter or a volume curve, or make it a reservoir.</source>
      <translation>O reservatório {id} tem diâmetro 0; por isso o EPANET o trataria como um manancial (RNF), que nunca esvazia. Dê a ele um diâmetro ou uma curva de volume, ou transforme-o em manancial.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/mending.py" />
      <source>The volume curve {curve} of tank {id} does not rise with the level. Correct it: the level goes in the first column, and the volume in the second.</source>
      <translation>A curva de volume {curve} do reservatório {id} não cresce com o nível. Corrija-a: o nível vai na primeira coluna, e o volume na segunda.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/project.py" />
      <source>EPANET refuses the network: {reason}</source>
      <translation>O EPANET recusa a rede: {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/project.py" />
      <source>The network has no pipe, pump or valve to simulate.</source>
      <translation>A rede não tem tubulação, bomba nem válvula para simular.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/simulation.py" />
      <source>A run of {hours:g} h at steps of {step} s has {steps:,} steps, and {most:,} is the most for this model. Shorten the horizon, or lengthen the model's time steps or the check step.</source>
      <translation>Uma simulação de {hours:g} h com passos de {step} s tem {steps:,} passos, e o máximo para este modelo é {most:,}. Encurte o horizonte, ou aumente os passos de tempo do modelo ou o passo de verificação.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Junction {id}: {cause}</source>
      <translation>Nó {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Reservoir {id}: {cause}</source>
      <translation>Manancial {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Tank {id}: {cause}</source>
      <translation>Reservatório {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Pipe {id}: {cause}</source>
      <translation>Tubulação {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Pump {id}: {cause}</source>
      <translation>Bomba {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Valve {id}: {cause}</source>
      <translation>Válvula {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>{problem} "Check network" lists all problems and zooms to each.</source>
      <translation>{problem} "Verificar rede" lista todos os problemas e aproxima o mapa de cada um.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>its ID is empty, holds a semicolon, or starts with a blank or a sign.</source>
      <translation>o ID está vazio, contém ponto e vírgula ou começa com espaço ou sinal.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>duplicate ID. Rename one of the two.</source>
      <translation>ID repetido. Renomeie um dos dois.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>loose end. Move it onto a node, or put one there.</source>
      <translation>ponta solta. Mova-a até um nó ou crie um ali.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>loose end, since node {id} is not on the map.</source>
      <translation>ponta solta, pois o nó {id} não está no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>the field "{field}" needs a number.</source>
      <translation>o campo "{field}" precisa de um número.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>its tag holds a semicolon, or starts with a blank or a quotation mark.</source>
      <translation>a etiqueta contém ponto e vírgula ou começa com espaço ou aspas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>a demand is unreadable. Write one a line, like this: 2.5 pattern ;category</source>
      <translation>um consumo está ilegível. Escreva um por linha, assim: 2.5 padrão ;categoria</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>a general purpose valve needs a head-loss curve.</source>
      <translation>uma válvula genérica precisa de uma curva de perda de carga.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>the field "{field}" should be one of {choices}.</source>
      <translation>o campo "{field}" deve ser um destes: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/decoding.py" />
      <source>The file's encoding is unknown, so some letters in its titles and comments may look wrong. They are exported as they were, and no result depends on them.</source>
      <translation>A codificação do arquivo é desconhecida; por isso algumas letras dos títulos e comentários podem parecer erradas. Elas são exportadas como estavam, e nenhum resultado depende delas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/legacy.py" />
      <source>Pump curves that were written inside [PUMPS] are now curves named after the pump.</source>
      <translation>As curvas escritas dentro de [PUMPS] passaram a ser curvas com o nome da bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/network/legacy.py" />
      <source>Line {line}: EPANET reads only {read} of the {count} multipliers of pattern {id}, and so does Pump Planner. To use all, break the line into several.</source>
      <translation>Linha {line}: o EPANET lê só {read} dos {count} multiplicadores do padrão {id}, e o Pump Planner também. Para usar todos, divida a linha em várias.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>EPANET has no section {header}.</source>
      <translation>O EPANET não tem a seção {header}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" has a comma, but EPANET reads only decimal points. Write numbers like 1234.5 throughout the file.</source>
      <translation>"{word}" tem vírgula, mas o EPANET só lê ponto decimal. Escreva os números como 1234.5 em todo o arquivo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>a value is missing after "{word}". Complete the line, or delete it.</source>
      <translation>falta um valor depois de "{word}". Complete a linha ou exclua-a.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" stands where a number should. Look for a missing or extra value.</source>
      <translation>"{word}" está no lugar de um número. Procure um valor faltando ou sobrando.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" should be one of {keywords}.</source>
      <translation>"{word}" deve ser um destes: {keywords}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>Correct the ID (capital letters matter), or delete the line.</source>
      <translation>Corrija o ID (maiúsculas e minúsculas diferem) ou exclua a linha.</translation>
    </message>
    <message>
      <location filename="../plugin/network/merging.py" />
      <source>pattern {id}</source>
      <translation>padrão {id}</translation>
    </message>
    <message>
      <location filename="../plugin/network/merging.py" />
      <source>curve {id}</source>
      <translation>curva {id}</translation>
    </message>
    <message>
      <location filename="../plugin/network/placement.py" />
      <source>{count} of {total} nodes have no coordinates (such as {id}), so they were laid out automatically. Pipe lengths and results are not affected.</source>
      <translation>{count} de {total} nós não têm coordenadas (como {id}) e foram posicionados automaticamente. Os comprimentos e os resultados não mudam.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>{file} is empty. Export the model from EPANET again (File &gt; Export &gt; Network).</source>
      <translation>{file} está vazio. Exporte de novo o modelo do EPANET (Arquivo &gt; Exportar &gt; Rede).</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>{file} holds no junction, reservoir or tank. Is it an EPANET .inp file?</source>
      <translation>{file} não contém nó, manancial nem reservatório. É um arquivo .inp do EPANET?</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no node "{id}".</source>
      <translation>não existe o nó "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>[ROUGHNESS] is kept, but EPANET 2 takes no notice of it.</source>
      <translation>[ROUGHNESS] é mantida, mas o EPANET 2 a ignora.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>"{id}" cannot be an ID. Rename it.</source>
      <translation>"{id}" não pode ser um ID. Renomeie-o.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>the ID "{id}" is used twice. Rename one of them.</source>
      <translation>o ID "{id}" está repetido. Renomeie um deles.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no link "{id}".</source>
      <translation>não existe o trecho "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no pump "{id}".</source>
      <translation>não existe a bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>EPANET has no section {header}, so it was read as [{section}].</source>
      <translation>O EPANET não tem a seção {header}; por isso ela foi lida como [{section}].</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>"{word}" has a decimal comma, and was read as {number}. Numbers in [{section}] that were read in this way: {count}.</source>
      <translation>"{word}" tem vírgula decimal e foi lido como {number}. Números em [{section}] lidos dessa forma: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>{cause} "{text}" was left off the map.</source>
      <translation>{cause} "{text}" ficou fora do mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/unread.py" />
      <source>Line {line} of the imported file: {cause}</source>
      <translation>Linha {line} do arquivo importado: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/unread.py" />
      <source>The line "{text}" was not read. Enter its values in the model, then delete it under "Controls, rules and options", on the page "Import notes".</source>
      <translation>A linha "{text}" não foi lida. Informe seus valores no modelo e depois exclua-a em "Controles, regras e opções", na página "Notas da importação".</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its ID is too long; EPANET takes 31 plain letters.</source>
      <translation>o ID é longo demais; o EPANET aceita 31 letras sem acento.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>curve {id} has no points.</source>
      <translation>a curva {id} não tem pontos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the X values of curve {id} must rise from row to row.</source>
      <translation>os valores de X da curva {id} devem crescer a cada linha.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the head of curve {id} must fall as its flow rises.</source>
      <translation>a altura da curva {id} deve cair com o aumento da vazão.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the volume of curve {id} must rise with the level.</source>
      <translation>o volume da curva {id} deve crescer com o nível.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>The network has no reservoir or tank. Add one.</source>
      <translation>A rede não tem manancial nem reservatório. Adicione um.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>no link reaches it.</source>
      <translation>nenhum trecho chega até ele.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it lies in a part of {count} nodes cut off from any reservoir or tank.</source>
      <translation>está em uma parte de {count} nós isolada de qualquer manancial ou reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the field "{field}" must be above zero.</source>
      <translation>o campo "{field}" deve ser maior que zero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the field "{field}" must not be negative.</source>
      <translation>o campo "{field}" não pode ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its minimum level lies above its maximum level.</source>
      <translation>seu nível mínimo está acima do nível máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its initial level must lie between its minimum and maximum levels.</source>
      <translation>o nível inicial deve ficar entre os níveis mínimo e máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it starts and ends at the same node.</source>
      <translation>começa e termina no mesmo nó.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it needs a head curve or a constant power.</source>
      <translation>precisa de uma curva ou de uma potência constante.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>this type cannot touch a tank or reservoir. Put a short pipe between them.</source>
      <translation>este tipo não pode se ligar a um reservatório ou manancial. Coloque uma tubulação curta entre eles.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its diameter is 0, so EPANET takes it for a reservoir that never empties, despite its volume curve. Give it any diameter above zero.</source>
      <translation>seu diâmetro é 0; por isso o EPANET o trata como um manancial (RNF), que nunca esvazia, apesar da curva de volume. Dê a ele qualquer diâmetro maior que zero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it has no place on the map.</source>
      <translation>não tem posição no mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it is open, but its speed is zero.</source>
      <translation>está ligada, mas sua rotação é zero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it has both a head curve and a constant power. Keep only one.</source>
      <translation>tem curva e potência constante. Mantenha só uma.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its ID holds a space, which EPANET can misread in controls and rules.</source>
      <translation>o ID contém espaço, que o EPANET pode ler errado em controles e regras.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>pattern {id} is missing.</source>
      <translation>falta o padrão {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>curve {id} is missing.</source>
      <translation>falta a curva {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>[{section}] names "{id}", which is not in the model: {line}</source>
      <translation>[{section}] cita "{id}", que não está no modelo: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>The study "{study}" names "{id}", which is not in the model.</source>
      <translation>O estudo "{study}" cita "{id}", que não está no modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/vendors.py" />
      <source>Line {line}: EPANET does not read "{text}". Such extra columns in [{section}] are kept as comments.</source>
      <translation>Linha {line}: o EPANET não lê "{text}". Essas colunas extras em [{section}] são mantidas como comentários.</translation>
    </message>
    <message>
      <location filename="../plugin/network/vendors.py" />
      <source>Not simulated, because EPANET does not know it: {names}. Results can differ from those of the program that wrote the file. The text is kept, and is exported after [END].</source>
      <translation>Não simulado, porque o EPANET não reconhece: {names}. Os resultados podem diferir dos do programa que gravou o arquivo. O texto é mantido e exportado depois de [END].</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>WNTR cannot hold this network: {cause}</source>
      <translation>O WNTR não comporta esta rede: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>This needs the Python package wntr, which is not installed.</source>
      <translation>Isto requer o pacote Python wntr, que não está instalado.</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>The Python package wntr is installed, but does not load: {cause}</source>
      <translation>O pacote Python wntr está instalado, mas não carrega: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/operation/breaches.py" />
      <source>No link joins these junctions to a reservoir or a tank: {ids}.</source>
      <translation>Nenhum trecho liga estes nós a um manancial ou reservatório: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/breaches.py" />
      <source>No water reaches these junctions then: {ids}.</source>
      <translation>Nesse momento, a água não chega a estes nós: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>{id} is not scheduled by the clock.</source>
      <translation>{id} não tem programação por horário.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>That slot is outside the horizon.</source>
      <translation>Esse intervalo está fora do horizonte.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>The study allows {id} values from {low:g} to {high:g}, not {value:g}.</source>
      <translation>O estudo permite para {id} valores de {low:g} a {high:g}, não {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>Operating rules have no slots to change by hand.</source>
      <translation>As regras de operação não têm intervalos para ajuste manual.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>{name} is decided twice.</source>
      <translation>Há duas decisões para {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>Every link that tank {id} drives is scheduled, so it has no triggers.</source>
      <translation>Todos os trechos que o reservatório {id} comanda são programados; por isso ele não tem níveis de comando.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>The schedule does not match the study at: {names}.</source>
      <translation>A programação não corresponde ao estudo em: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>The times of {id} must start at 0 and rise.</source>
      <translation>Os tempos de {id} devem começar em 0 e crescer.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is set to {running} while they run, and to {resting} while they rest.</source>
      <translation>{link} tem intertravamento com {pumps}: seu ajuste é {running} durante o bombeamento e {resting} sem bombeamento.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is open while they run.</source>
      <translation>{link} tem intertravamento com {pumps}: abre durante o bombeamento.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is shut while they run.</source>
      <translation>{link} tem intertravamento com {pumps}: fecha durante o bombeamento.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>Today's controls give {id} several speeds or settings ({values}). The plan uses only the first of them.</source>
      <translation>Os controles atuais dão a {id} mais de uma rotação ou ajuste ({values}). O plano usa apenas o primeiro valor.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/replaced.py" />
      <source>Rule {id} would be left with only its ELSE part. Split it into two rules.</source>
      <translation>A regra {id} ficaria só com a parte ELSE. Divida-a em duas regras.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/variables.py" />
      <source>No control follows tank {id} today, so name the links that its triggers drive.</source>
      <translation>Hoje nenhum controle segue o reservatório {id}; indique os trechos que seus níveis comandam.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/variables.py" />
      <source>The levels allowed for tank {id} leave no range to decide in.</source>
      <translation>Os níveis permitidos para o reservatório {id} não deixam faixa para decidir.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>Take care: EPANET 2.2 gives other results.</source>
      <translation>Atenção: o EPANET 2.2 dá outros resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>{objective}: {there:,.2f} there, and {here:,.2f} here.</source>
      <translation>{objective}: {there:,.2f} lá e {here:,.2f} aqui.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>The level of tank {id} differs by up to {gap:.2f} {length}.</source>
      <translation>O nível do reservatório {id} difere em até {gap:.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET 2.2 cannot open this model, so the results were not checked in it.</source>
      <translation>O EPANET 2.2 não consegue abrir este modelo; por isso os resultados não foram conferidos nele.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The results were not checked in EPANET 2.2. It comes with the Python package wntr, which is not installed.</source>
      <translation>Os resultados não foram conferidos no EPANET 2.2. Ele vem com o pacote Python wntr, que não está instalado.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{engine} makes these constant-power pumps 34 % too strong: {ids}. The results here are corrected. The exported file has your own values, so run it in EPANET 2.2.</source>
      <translation>O {engine} dá 34 % de potência a mais a estas bombas de potência constante: {ids}. Os resultados aqui estão corrigidos. O arquivo exportado tem os valores que você informou; por isso, simule-o no EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{engine} lets water vanish into these tanks when they are full: {ids}. The results here are corrected. The exported file has your own values, so run it in EPANET 2.2.</source>
      <translation>O {engine} deixa a água sumir nestes reservatórios quando estão cheios: {ids}. Os resultados aqui estão corrigidos. O arquivo exportado tem os valores que você informou; por isso, simule-o no EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET takes a tank of diameter 0 for a reservoir. These were given a diameter, also in the exported file, so that they follow their volume curves: {ids}.</source>
      <translation>O EPANET trata um reservatório de diâmetro 0 como manancial (RNF). Estes receberam um diâmetro, também no arquivo exportado, para que sigam suas curvas de volume: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET 2.2 obeys controls that are marked DISABLED, so the exported file has them as comments.</source>
      <translation>O EPANET 2.2 obedece aos controles marcados como DISABLED; por isso o arquivo exportado os traz como comentários.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model gives pressures in {stated} with flows in {flow}. EPANET 2.3 reads them so, but EPANET 2.2 cannot and uses {read}, also for valve settings. These results are in {used}.</source>
      <translation>O modelo dá pressões em {stated} com vazões em {flow}. O EPANET 2.3 as lê assim, mas o EPANET 2.2 não consegue e usa {read}, inclusive nos ajustes das válvulas. Estes resultados estão em {used}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model has emitters and pressures in kPa. EPANET 2.2 reads an emitter's coefficient for 1 kPa and EPANET 2.3 for 1 m, so they lose much more water in 2.2. These results are from {engine}. With pressures in metres, both agree.</source>
      <translation>O modelo tem emissores e pressões em kPa. O EPANET 2.2 lê o coeficiente do emissor para 1 kPa, e o EPANET 2.3 para 1 m; por isso eles perdem muito mais água no 2.2. Estes resultados são do {engine}. Com pressões em metros, os dois coincidem.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model runs for {model:g} h, and only {hours:g} h of it are studied.</source>
      <translation>O modelo dura {model:g} h, e apenas {hours:g} h são estudadas.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>On its heaviest day the mean demand is {share:.0f} % higher.</source>
      <translation>No seu dia de maior consumo, o consumo médio é {share:.0f} % maior.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>links keep opening and shutting, so the results may be wrong</source>
      <translation>há trechos que abrem e fecham sem parar, e os resultados podem estar errados</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>junctions with demand are cut off</source>
      <translation>há nós com consumo isolados</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>pumps cannot give the head or the flow asked of them</source>
      <translation>há bombas que não conseguem fornecer a altura ou a vazão exigida</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>valves cannot give the flow or the pressure that they are set to</source>
      <translation>há válvulas que não conseguem fornecer a vazão ou a pressão ajustada</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>junctions with demand have negative pressures</source>
      <translation>há nós com consumo e pressão negativa</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET warns from {start}, for {length} in all: {warning}.</source>
      <translation>O EPANET avisa a partir das {start}, por {length} ao todo: {warning}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{m3:,.0f} m³ spill from these tanks: {ids}.</source>
      <translation>{m3:,.0f} m³ extravasam destes reservatórios: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>Where the pressure is negative, EPANET lets leaks draw water in: {m3:,.1f} m³ at {ids}. Real leaks do not, so the real network needs that much more water.</source>
      <translation>Onde a pressão é negativa, o EPANET deixa entrar água pelos vazamentos: {m3:,.1f} m³ em {ids}. Vazamentos reais não fazem isso; a rede real precisa desse volume a mais.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "carbon" needs the carbon of each kWh (carbon_kg_per_kwh).</source>
      <translation>O objetivo "carbon" precisa do carbono de cada kWh (carbon_kg_per_kwh).</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "steadiness" needs a decision of kind "production".</source>
      <translation>O objetivo "steadiness" requer uma decisão do tipo "production".</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "leakage" needs emitters. Set leakage_pct to have them fitted.</source>
      <translation>O objetivo "leakage" requer emissores. Defina leakage_pct para que sejam ajustados.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>EPANET cannot balance the network for {hours:.1f} h in {days} days.</source>
      <translation>O EPANET não consegue equilibrar a rede durante {hours:.1f} h em {days} dias.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>That is in {days} days, counted once the tanks have settled.</source>
      <translation>Isso ocorre em {days} dias, contados depois que os reservatórios se estabilizam.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>That is the worst run of {days} days; it happens in {count} of {runs}.</source>
      <translation>Essa é a pior simulação de {days} dias; o problema ocorre em {count} de {runs}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>the model's own prices</source>
      <translation>preços do próprio modelo</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>off-peak</source>
      <translation>fora de ponta</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>low shoulder</source>
      <translation>intermediário baixo</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>shoulder</source>
      <translation>intermediário</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>high shoulder</source>
      <translation>intermediário alto</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The search was too short for this problem, so a much better plan may exist. Search for longer before you rely on this result.</source>
      <translation>A busca foi curta demais para este problema; pode existir um plano muito melhor. Busque por mais tempo antes de confiar neste resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>{engine} cannot balance this model with its own solver options. These are used in their place, and written to the exported file: {options}.</source>
      <translation>O {engine} não consegue equilibrar este modelo com as opções de cálculo originais. Estas são usadas no lugar delas e gravadas no arquivo exportado: {options}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The model has no energy prices, so energy takes the place of cost.</source>
      <translation>O modelo não tem preços de energia; por isso a energia substitui o custo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Energy has no price for these pumps: {ids}.</source>
      <translation>A energia não tem preço para estas bombas: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The cost includes the model's demand charge on the highest power.</source>
      <translation>O custo inclui a tarifa de demanda do modelo sobre a maior potência.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Energy includes motor, drive and cable losses, which EPANET's own report lacks.</source>
      <translation>A energia inclui as perdas no motor, no inversor e nos cabos, ausentes do relatório do EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The prices differ by month. Only a yearly bill has those of months other than {month}.</source>
      <translation>Os preços variam conforme o mês. Só a conta anual tem os de outros meses além de {month}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} draws {kw:.0f} kW, but its tariff is for under {limit:g} kW.</source>
      <translation>O medidor {name} demanda {kw:.0f} kW, mas sua tarifa vale para menos de {limit:g} kW.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} is fed at {kv:g} kV, but its tariff is for under {limit:g} kV.</source>
      <translation>O medidor {name} é atendido em {kv:g} kV, mas sua tarifa vale para menos de {limit:g} kV.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Pump {id} runs at another speed today, and the plan runs it at full speed. Make its speed a decision to allow others.</source>
      <translation>A bomba {id} opera hoje em outra rotação, e o plano a opera na rotação nominal. Faça da rotação uma decisão para permitir outras.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} has a low power factor, but no price for reactive energy.</source>
      <translation>O medidor {name} tem baixo fator de potência, mas não tem preço para a energia reativa.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} has no contracted demand, so no penalty on it is billed.</source>
      <translation>O medidor {name} não tem demanda contratada; por isso não se cobra multa por ultrapassagem.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} passes its contracted demand within the tolerance. A slightly higher peak would bring the penalty on the whole excess.</source>
      <translation>O medidor {name} passa da demanda contratada, dentro da tolerância. Um pico pouco maior traria a multa sobre todo o excedente.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} exports solar energy, and its tariff pays nothing for it.</source>
      <translation>O medidor {name} injeta energia solar na rede, e sua tarifa não paga nada por ela.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>EPANET has no days of the week, so the exported file lists the weekends of its first {weeks} weeks. In a longer simulation, later weekends get the working days' set-points.</source>
      <translation>O EPANET não tem dias da semana; por isso o arquivo exportado lista os fins de semana das primeiras {weeks} semanas. Em uma simulação mais longa, os fins de semana seguintes usam os set-points dos dias úteis.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The highest pressure at a customer rises from {today:.1f} to {planned:.1f} {unit}. Set a maximum pressure if the mains cannot take that.</source>
      <translation>A maior pressão em um consumidor sobe de {today:.1f} para {planned:.1f} {unit}. Defina uma pressão máxima se as tubulações não suportarem isso.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>These are held to no worse than today, in place of their limit: {ids}.</source>
      <translation>Destes, exige-se apenas que não piorem, em vez do limite: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation breaks the limits, so a saving against it can mislead. The first of {count}: {first}</source>
      <translation>A operação atual viola os limites; por isso a economia em relação a ela pode enganar. O primeiro de {count}: {first}</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation spills {m3:,.0f} m³ from these tanks: {ids}.</source>
      <translation>Na operação atual, {m3:,.0f} m³ extravasam destes reservatórios: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation ends with emptier tanks ({ids}: {m3:.0f} m³ less) and does not pay for that water, so a saving against it can mislead.</source>
      <translation>A operação atual termina com os reservatórios mais vazios ({ids}: {m3:.0f} m³ a menos) e não paga por essa água; por isso a economia em relação a ela pode enganar.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Volume pumped (m³)</source>
      <translation>Volume bombeado (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Pump running hours</source>
      <translation>Horas de bombeamento</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Pump starts</source>
      <translation>Partidas das bombas</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Unsteadiness of production ((m³/h)² h)</source>
      <translation>Oscilação da produção ((m³/h)² h)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Leakage (m³)</source>
      <translation>Vazamentos (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Resilience (Todini's index)</source>
      <translation>Resiliência (índice de Todini)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Carbon (kg CO₂)</source>
      <translation>Carbono (kg CO₂)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>This plan was changed by hand after the search.</source>
      <translation>Este plano recebeu ajuste manual depois da busca.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>No better plan was found, so this is today's operation.</source>
      <translation>Nenhum plano melhor foi encontrado; esta é a operação atual.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>There is no such plan on the front, which has {count}.</source>
      <translation>Esse plano não existe na fronteira, que tem {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>The front does not have the study's objectives.</source>
      <translation>A fronteira não tem os objetivos do estudo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>Leakage cannot be fitted to a network without pipes.</source>
      <translation>Não é possível ajustar vazamentos em uma rede sem tubulações.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>Leakage is fitted to today's operation, which cannot supply the network with {share:g} % lost. Give the model controls that keep it under pressure, or ask for less leakage.</source>
      <translation>Os vazamentos são ajustados à operação atual, que não consegue abastecer a rede com {share:g} % de perdas. Dê ao modelo controles que a mantenham pressurizada ou informe menos vazamentos.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>start_clock must be a whole number of pattern steps ({step} min) after {clock}.</source>
      <translation>start_clock deve estar a um número inteiro de passos do padrão ({step} min) depois de {clock}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/rules/setup.py" />
      <source>There is nothing to decide: the network has no pump, and the study no decision.</source>
      <translation>Não há o que decidir: a rede não tem bomba, e o estudo não tem decisão.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/rules/setup.py" />
      <source>The rules do not match the study at: {names}.</source>
      <translation>As regras não correspondem ao estudo em: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>The limit is broken from {start}, for {length} in all.</source>
      <translation>O limite é violado a partir das {start}, por {length} ao todo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>It lasts {length} in all.</source>
      <translation>Dura {length} ao todo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>This shows only at the check step of {step} s.</source>
      <translation>Isso só aparece com o passo de verificação de {step} s.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>This is infeasible for any schedule: no source or pump gives that head there.</source>
      <translation>Nenhuma programação resolve isso: nenhum manancial ou bomba fornece essa carga ali.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>EPANET cannot balance the network at {time}.</source>
      <translation>O EPANET não consegue equilibrar a rede às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>EPANET stops at {time}, before the end of the horizon.</source>
      <translation>A simulação do EPANET é interrompida às {time}, antes do fim do horizonte.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>A full or empty tank makes EPANET take too many steps, up to {time}.</source>
      <translation>Um reservatório cheio ou vazio faz o EPANET dar passos demais, até as {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>The simulation was cancelled at {time}.</source>
      <translation>A simulação foi cancelada às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/yearly_bill.py" />
      <source>A yearly bill needs a meter with a tariff.</source>
      <translation>A conta anual precisa de um medidor com tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/yearly_bill.py" />
      <source>EPANET cannot run today's operation for weeks, so there is no yearly bill.</source>
      <translation>O EPANET não consegue simular a operação atual por semanas; por isso não há conta anual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>none: the tank normally fills</source>
      <translation>nenhum: o reservatório costuma encher</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Low alarm</source>
      <translation>Alarme baixo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Normal range</source>
      <translation>Faixa normal</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>High alarm</source>
      <translation>Alarme alto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Filled by</source>
      <translation>Alimentado por</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>At a low alarm: start or open what fills the tank, whatever the price of energy, unless a condition on this sheet forbids it. Look for a failed pump or a burst main. Go back to the set-points once the level is in its normal range.</source>
      <translation>No alarme de nível baixo: ligue ou abra o que enche o reservatório, qualquer que seja o preço da energia, a menos que uma condição desta folha o proíba. Procure uma bomba em falha ou uma adutora rompida. Volte aos set-points quando o nível estiver na faixa normal.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>At a high alarm: stop or shut what fills the tank, unless another tank needs it. Check the level sensor and the inlet valve.</source>
      <translation>No alarme de nível alto: desligue ou feche o que enche o reservatório, a menos que outro reservatório precise dessa água. Verifique o sensor de nível e a válvula de entrada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>If an alarm comes back on several days, tell the planner: demand may have changed.</source>
      <translation>Se um alarme se repetir em vários dias, avise o planejador: o consumo pode ter mudado.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>These tanks run almost empty under the rules, so expect low alarms: {ids}.</source>
      <translation>Com as regras, estes reservatórios quase esvaziam; espere alarmes de nível baixo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Distance ({length})</source>
      <translation>Distância ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Elevation ({length})</source>
      <translation>Cota ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Ground</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Grade line at {time}</source>
      <translation>Linha piezométrica às {time}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Its range</source>
      <translation>Sua faixa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Minimum pressure</source>
      <translation>Pressão mínima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Maximum pressure</source>
      <translation>Pressão máxima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Flow ({flow})</source>
      <translation>Vazão ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Head ({length})</source>
      <translation>Altura ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Pump curve</source>
      <translation>Curva da bomba</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>At speed {speed:g}</source>
      <translation>Na rotação {speed:g}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Operating points</source>
      <translation>Pontos de operação</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Near the assumed best point</source>
      <translation>Perto do ponto ótimo suposto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Near the best point</source>
      <translation>Perto do ponto ótimo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>System curve at {time}</source>
      <translation>Curva do sistema às {time}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Efficiency (%)</source>
      <translation>Rendimento (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Days from the start</source>
      <translation>Dias desde o início</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Water age (h)</source>
      <translation>Idade da água (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>{side}: oldest at a customer</source>
      <translation>{side}: a mais velha em um consumidor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>{side}: mean of the water drawn</source>
      <translation>{side}: média da água consumida</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Node</source>
      <translation>Nó</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Distance
({length})</source>
      <translation>Distância
({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Ground
({length})</source>
      <translation>Terreno
({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Head
({length})</source>
      <translation>Carga
({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Pressure
({pressure})</source>
      <translation>Pressão
({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Lowest
({pressure})</source>
      <translation>Mínima
({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Below the minimum pressure at some time: {ids}.</source>
      <translation>Abaixo da pressão mínima em algum momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Above the maximum pressure at some time: {ids}.</source>
      <translation>Acima da pressão máxima em algum momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Cut off from all water at some time: {ids}.</source>
      <translation>Sem nenhuma água em algum momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Dots mark the junctions where the study's pressure limits apply.</source>
      <translation>Os pontos marcam os nós em que valem os limites de pressão do estudo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Runs
(h)</source>
      <translation>Opera
(h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Flow
({flow})</source>
      <translation>Vazão
({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Efficiency
(%)</source>
      <translation>Rend.
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Of best
flow (%)</source>
      <translation>Da vazão
ótima (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Far from
it (h)</source>
      <translation>Longe
dela (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Figures are means while a pump runs. Far is outside 70 to 120 % of the best flow.</source>
      <translation>Os valores são médias com a bomba ligada. Longe é fora de 70 a 120 % da vazão ótima.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>No efficiency curve shows their best point, so the middle of the head curve is taken for it: {ids}.</source>
      <translation>Nenhuma curva de rendimento mostra o seu ponto ótimo, então o meio da curva da bomba é tomado como tal: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>They have a constant power, so their best point is not known: {ids}.</source>
      <translation>Têm potência constante, então o seu ponto ótimo não é conhecido: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Far from their best point for over a quarter of their running time: {ids}.</source>
      <translation>Longe do ponto ótimo por mais de um quarto do tempo de operação: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>{side}:
highest (h)</source>
      <translation>{side}:
máxima (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>{side}:
mean (h)</source>
      <translation>{side}:
média (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Still
rising</source>
      <translation>Ainda
subindo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>{side}: after {days} days, customers get water that is {mean:,.1f} h old on average, and up to {highest:,.1f} h at junction {id}.</source>
      <translation>{side}: após {days} dias, os consumidores recebem água com {mean:,.1f} h em média, e até {highest:,.1f} h no nó {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The table is for the last week, at tanks and at junctions with demand.</source>
      <translation>A tabela é da última semana, nos reservatórios e nos nós com consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET gives up on day {day}, so these ages are too low.</source>
      <translation>O EPANET desiste no dia {day}, então estas idades são baixas demais.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The age has not settled after {days} days, and is truly higher, at: {ids}.</source>
      <translation>A idade não se estabilizou após {days} dias, e na verdade é maior, em: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The horizon is not whole days, so timed links stay as they are until the day ends.</source>
      <translation>O horizonte não é de dias inteiros, então os trechos com horário ficam como estão até o fim do dia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Available
({flow})</source>
      <translation>Disponível
({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Limited by</source>
      <translation>Limitada por</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>By its own
pressure ({flow})</source>
      <translation>Pela própria
pressão ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Pressure without
fire ({pressure})</source>
      <translation>Pressão sem
incêndio ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>At {time}, one fire at a time, on top of the demand, with {residual:g} {pressure} kept there and at every junction with demand. Tanks and pumps stay as they are then, so this does not tell how long the water lasts. No more than 1 m³/s is tried.</source>
      <translation>Às {time}, um incêndio por vez, somado ao consumo, mantendo {residual:g} {pressure} ali e em todos os nós com consumo. Reservatórios e bombas ficam como estão nessa hora, então isto não diz quanto a água dura. Não se testa mais de 1 m³/s.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Below that pressure even without a fire, so they set no limit: {ids}.</source>
      <translation>Abaixo dessa pressão mesmo sem incêndio, então não impõem limite: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET cannot solve more</source>
      <translation>o EPANET não resolve mais</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>the most that is tried</source>
      <translation>o máximo testado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>after {ids}</source>
      <translation>após {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>From
sources</source>
      <translation>Dos
mananciais</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>From
zones</source>
      <translation>De
zonas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Consumed</source>
      <translation>Consumido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Leaked</source>
      <translation>Vazamentos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>To
zones</source>
      <translation>Para
zonas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Gained
in tanks</source>
      <translation>Ganho nos
reservatórios</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Spilled or
missing</source>
      <translation>Extravasado
ou em falta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Highest
({pressure})</source>
      <translation>Máxima
({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Volumes are for a day. Pumps, pressure valves, check valves and closed links set the zones apart. Pressures are at junctions with demand.</source>
      <translation>Os volumes são de um dia. Bombas, válvulas de pressão, válvulas de retenção e trechos fechados separam as zonas. As pressões são dos nós com consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET serves water that is not there, as when a tank is empty, in zones {ids}.</source>
      <translation>O EPANET fornece água que não existe, como quando um reservatório está vazio, nas zonas {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Count</source>
      <translation>Leituras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Mean
error</source>
      <translation>Erro
médio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Mean
absolute</source>
      <translation>Médio
absoluto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>RMS
error</source>
      <translation>Erro
RMS</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Largest
error</source>
      <translation>Maior
erro</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>An error is the model's value less the measured one, under today's operation.</source>
      <translation>O erro é o valor do modelo menos o medido, na operação atual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/chart_rows.py" />
      <source>{band}, {price}/kWh</source>
      <translation>{band}, {price}/kWh</translation>
    </message>
    <message>
      <location filename="../plugin/reports/chart_rows.py" />
      <source>day {day}</source>
      <translation>dia {day}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Running or open</source>
      <translation>Ligada ou aberta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Tank levels ({unit})</source>
      <translation>Níveis dos reservatórios ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Best plan</source>
      <translation>Melhor plano</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Progress of the search: {objective}</source>
      <translation>Evolução da busca: {objective}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Plans tried</source>
      <translation>Planos testados</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>None.</source>
      <translation>Nenhum.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Map of works</source>
      <translation>Mapa das obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The model has no coordinates.</source>
      <translation>O modelo não tem coordenadas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Bill of quantities</source>
      <translation>Planilha de quantitativos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Governing case</source>
      <translation>Caso determinante</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Hydraulic profile</source>
      <translation>Perfil hidráulico</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Sizes at the end of their range</source>
      <translation>Tamanhos no extremo da sua faixa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Cost against resilience</source>
      <translation>Custo e resiliência</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Inputs</source>
      <translation>Dados de entrada</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Pump Planner {version} tried {count:,} designs in {seconds} s. Checked in: {engines}.</source>
      <translation>O Pump Planner {version} testou {count:,} projetos em {seconds} s. Verificado em: {engines}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Peak hour of the design year</source>
      <translation>Hora de pico do ano de projeto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Mean of the design year's peak day</source>
      <translation>Média do dia de pico do ano de projeto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Lowest hour of today</source>
      <translation>Hora de menor consumo de hoje</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>No demand</source>
      <translation>Sem consumo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The model's first hour</source>
      <translation>A primeira hora do modelo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Highest velocity ({unit})</source>
      <translation>Velocidade máxima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Highest head loss (m/km)</source>
      <translation>Perda de carga máxima (m/km)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>To junction {id}, in the case "{name}".</source>
      <translation>Até o nó {id}, no caso "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The energy is that of these rules, which replace the model's controls. The designed model holds them in full, with any overrides and interlocks.</source>
      <translation>A energia é a destas regras, que substituem os controles do modelo. O modelo do projeto as contém por inteiro, com eventuais comandos prioritários e intertravamentos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Resilience is Todini's index. The designs are ranked by PROMETHEE II with equal weights, and their energy is an estimate.</source>
      <translation>A resiliência é o índice de Todini. Os projetos são classificados por PROMETHEE II com pesos iguais, e sua energia é uma estimativa.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>With limits of their own</source>
      <translation>Com limites próprios</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>a fire of {flow} at {ids}</source>
      <translation>um incêndio de {flow} em {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Hydraulic grade line</source>
      <translation>Linha piezométrica</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Distance along the pipes ({unit})</source>
      <translation>Distância ao longo das tubulações ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Elevation ({unit})</source>
      <translation>Cota ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Lay in parallel</source>
      <translation>Em paralelo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Replace</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Renew</source>
      <translation>Renovar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Reline</source>
      <translation>Revestir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Leave out</source>
      <translation>Dispensar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The works cost {cost}.</source>
      <translation>As obras custam {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Every limit is kept in every loading case.</source>
      <translation>Todos os limites são respeitados em todos os casos de carga.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Limits broken: {count}, of which {old} were already broken before the works.</source>
      <translation>Limites violados: {count}, dos quais {old} já eram violados antes das obras.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Energy adds {energy} over {years} years, for {total} in all.</source>
      <translation>A energia soma {energy} em {years} anos, para um total de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Energy adds an estimated {energy} over {years} years, for {total} in all.</source>
      <translation>A energia soma, por estimativa, {energy} em {years} anos, para um total de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The search was cancelled. A full one may find a cheaper design.</source>
      <translation>A busca foi cancelada. Uma busca completa pode achar um projeto mais barato.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Broken with the works, and not before</source>
      <translation>Violados com as obras, e não antes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and still broken</source>
      <translation>Já violados antes, e ainda violados</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and not checked with the works</source>
      <translation>Já violados antes, e não verificados com as obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and mended by the works</source>
      <translation>Já violados antes, e corrigidos pelas obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The governing case is "{name}". Its lowest pressure is {pressure} at {junction}, and its highest velocity is {velocity} in {pipe}.</source>
      <translation>O caso determinante é "{name}". Sua menor pressão é {pressure} em {junction}, e sua maior velocidade é {velocity} em {pipe}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Junction {id} is the nearest to its minimum, with {spare} to spare.</source>
      <translation>O nó {id} é o mais próximo do seu mínimo, com folga de {spare}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>At the largest size on offer: {ids}. A larger one might serve better.</source>
      <translation>No maior tamanho disponível: {ids}. Um maior poderia servir melhor.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>At the smallest size on offer: {ids}. A smaller one might cost less.</source>
      <translation>No menor tamanho disponível: {ids}. Um menor poderia custar menos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>{count} on duty</source>
      <translation>{count} em operação</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>smallest</source>
      <translation>o menor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>largest</source>
      <translation>o maior</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Work</source>
      <translation>Obra</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>End of range</source>
      <translation>Extremo da faixa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Now</source>
      <translation>Atual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Proposed</source>
      <translation>Proposto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Unit price</source>
      <translation>Preço unitário</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Loading case</source>
      <translation>Caso de carga</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Balancing</source>
      <translation>Compensação</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Fire reserve</source>
      <translation>Reserva de incêndio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Emergency reserve</source>
      <translation>Reserva de emergência</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Needed</source>
      <translation>Necessário</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>In the design</source>
      <translation>No projeto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>working days</source>
      <translation>dias úteis</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>weekends</source>
      <translation>fins de semana</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Start or open</source>
      <translation>Ligar ou abrir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Stop or shut</source>
      <translation>Desligar ou fechar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Speed or setting</source>
      <translation>Rotação ou ajuste</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>With energy</source>
      <translation>Com energia</translation>
    </message>
    <message>
      <location filename="../plugin/reports/element_tables.py" />
      <source>In nodes.csv the water age counts from the start of the run, so it is lower than the age that the water settles at.</source>
      <translation>Em nodes.csv a idade da água conta desde o início da simulação, então é menor que a idade em que a água se estabiliza.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/element_tables.py" />
      <source>The run has very many steps, so the tables hold only its report times.</source>
      <translation>A simulação tem passos demais, então as tabelas trazem só os horários de relatório.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>In the long run</source>
      <translation>No longo prazo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Risks</source>
      <translation>Riscos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Money is in {currency}.</source>
      <translation>Valores em {currency}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Money is in the currency of the energy prices, which the study does not name.</source>
      <translation>Os valores estão na moeda dos preços da energia, que o estudo não informa.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>With today's operation, supply lasts {length}.</source>
      <translation>Com a operação atual, o abastecimento dura {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Today's operation has no water in store at its worst time.</source>
      <translation>A operação atual não tem água armazenada no seu pior momento.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>With today's operation, supply lasts for more than {length}.</source>
      <translation>Com a operação atual, o abastecimento dura mais de {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Today's operation breaks limits, so the two are not compared on equal terms.</source>
      <translation>A operação atual viola limites; por isso a comparação não é em igualdade de condições.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>These figures come from a model. Try the plan under watch before you rely on it.</source>
      <translation>Estes números vêm de um modelo. Teste o plano em operação assistida antes de confiar nele.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Monday</source>
      <translation>segunda-feira</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Tuesday</source>
      <translation>terça-feira</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Wednesday</source>
      <translation>quarta-feira</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Thursday</source>
      <translation>quinta-feira</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Friday</source>
      <translation>sexta-feira</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>{hours} h from {time} on {weekday}</source>
      <translation>{hours} h a partir das {time} de {weekday}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Saturday</source>
      <translation>sábado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Sunday</source>
      <translation>domingo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Elements</source>
      <translation>Elementos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Day shown</source>
      <translation>Dia mostrado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Hydraulic step (s)</source>
      <translation>Passo hidráulico (s)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Leakage (% of supply)</source>
      <translation>Vazamentos (% do fornecido)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Decision</source>
      <translation>Decisão</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Range</source>
      <translation>Faixa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>End level</source>
      <translation>Nível final</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>not below the start</source>
      <translation>não abaixo do inicial</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>stop</source>
      <translation>desligar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>shut</source>
      <translation>fechar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>start</source>
      <translation>ligar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>open</source>
      <translation>abrir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>run at speed {value}</source>
      <translation>operar na rotação {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>set to {value}</source>
      <translation>ajustar para {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when the pressure at {id} rises to {value} {unit}</source>
      <translation>{action} quando a pressão em {id} subir para {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when the pressure at {id} falls to {value} {unit}</source>
      <translation>{action} quando a pressão em {id} cair para {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when {tank} rises to {value} {length}</source>
      <translation>{action} quando {tank} subir para {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when {tank} falls to {value} {length}</source>
      <translation>{action} quando {tank} baixar para {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>switching at fixed times</source>
      <translation>manobras em horários fixos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the rule "{name}", which watches {ids}</source>
      <translation>a regra "{name}", que monitora {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the rule "{name}"</source>
      <translation>a regra "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the speed pattern "{name}"</source>
      <translation>o padrão de rotação "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Saves {share} % against today: {day} a day, {year} a year.</source>
      <translation>Economiza {share} % em relação a hoje: {day} por dia, {year} por ano.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Costs {share} % more than today: {day} a day, {year} a year.</source>
      <translation>Custa {share} % a mais que hoje: {day} por dia, {year} por ano.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>the wet season</source>
      <translation>período úmido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>the dry season</source>
      <translation>período seco</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Saves {share} % against today in {season}: {day} a day.</source>
      <translation>Economiza {share} % em relação à operação atual em {season}: {day} por dia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Costs {share} % more than today in {season}: {day} a day.</source>
      <translation>Custa {share} % a mais que a operação atual em {season}: {day} por dia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Used all year, it saves {year} ({share} %).</source>
      <translation>Usado o ano todo, economiza {year} ({share} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Used all year, it costs {year} more ({share} %).</source>
      <translation>Usado o ano todo, custa {year} a mais ({share} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>From week to week the saving lies between {low} % and {high} %.</source>
      <translation>De uma semana para outra, a economia fica entre {low} % e {high} %.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This rests on {days} simulated days of varying demand, with stored water paid for.</source>
      <translation>Isso se baseia em {days} dias simulados de consumo variável, contando o custo da água armazenada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This plan does not pay over a whole year. Make one for each season.</source>
      <translation>Este plano não compensa no ano inteiro. Faça um para cada época do ano.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>EPANET cannot run today's operation for weeks, so no saving is known.</source>
      <translation>O EPANET não consegue simular a operação atual por semanas; por isso a economia não é conhecida.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Days simulated: {days}. That is too few to rely on, so allow more time.</source>
      <translation>Dias simulados: {days}. São poucos para confiar no resultado, por isso dê mais tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Other limits that are broken: {count}.</source>
      <translation>Outros limites violados: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This plan was not tried on the following days, so no yearly saving is given.</source>
      <translation>Este plano não foi testado nos dias seguintes; por isso não se informa economia anual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Demand was varied by {day} % from day to day and by {hour} % from hour to hour (standard deviations).</source>
      <translation>O consumo variou {day} % de um dia para outro e {hour} % de uma hora para outra (desvios-padrão).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>A year is 365 such days, at the same prices.</source>
      <translation>Um ano são 365 dias assim, aos mesmos preços.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Cost a day</source>
      <translation>Custo por dia</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Energy a day (kWh)</source>
      <translation>Energia por dia (kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Carbon a day (kg CO₂)</source>
      <translation>Carbono por dia (kg CO₂)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Starts a day of the busiest pump</source>
      <translation>Partidas por dia da bomba que mais parte</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Highest pressure at a customer ({unit})</source>
      <translation>Maior pressão em um consumidor ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Runs of {days} days that keep every limit</source>
      <translation>Simulações de {days} dias que respeitam todos os limites</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Lowest</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Highest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Change nothing: today's controls stay in charge.</source>
      <translation>Não mude nada: os controles atuais continuam valendo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Today's operation breaks these limits:</source>
      <translation>A operação atual viola estes limites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Operator's sheet</source>
      <translation>Folha de operação</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>The plan holds only if the tanks begin at the levels below. If they drift from the expected levels, tell the planner. Whatever is not listed keeps its own controls.</source>
      <translation>O plano só vale se os reservatórios começarem nos níveis abaixo. Se eles se afastarem dos níveis esperados, avise o responsável pelo planejamento. O que não está listado mantém seus próprios controles.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>By the clock</source>
      <translation>Por horário</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>By tank level</source>
      <translation>Por nível do reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Tariff band</source>
      <translation>Posto tarifário</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Action</source>
      <translation>Manobra</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Hours of the tariff bands</source>
      <translation>Horários dos postos tarifários</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Expected tank levels</source>
      <translation>Níveis esperados dos reservatórios</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Automatic controls that the plan replaces</source>
      <translation>Controles automáticos que o plano substitui</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Do not operate by this sheet: the plan breaks limits.</source>
      <translation>Não opere por esta folha: o plano viola limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Use this timetable once only. Repeated day after day, it breaks limits.</source>
      <translation>Use esta programação uma única vez. Repetida dia após dia, ela viola limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>These rules were checked for less than two weeks.</source>
      <translation>Estas regras foram verificadas por menos de duas semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>These rules apply every day, from any tank levels. Between its two set-points, a pump or valve stays as it is, also when a new period begins. Levels are measured from the bottom of the tank. Whatever is not listed keeps its own controls.</source>
      <translation>Estas regras valem todos os dias, a partir de quaisquer níveis dos reservatórios. Entre seus dois set-points, a bomba ou válvula fica como está, mesmo quando começa um novo período. Os níveis são medidos a partir do fundo do reservatório. O que não está na lista mantém seus próprios controles.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Set-points to enter into SCADA</source>
      <translation>Set-points para inserir no supervisório (SCADA)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Overrides and interlocks</source>
      <translation>Comandos prioritários e intertravamentos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Alarms</source>
      <translation>Alarmes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>When</source>
      <translation>Quando</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Done</source>
      <translation>Feito</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>At the start</source>
      <translation>No início</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>At the end</source>
      <translation>No fim</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Pump Planner report</source>
      <translation>Relatório do Pump Planner</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>One usual day, with the forecast demand. Other days differ.</source>
      <translation>Um dia típico, com o consumo previsto. Os outros dias são diferentes.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Tank levels in the long run</source>
      <translation>Níveis dos reservatórios no longo prazo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Broken by today's operation</source>
      <translation>Violados pela operação atual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Broken by the plan</source>
      <translation>Violados pelo plano</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Decisions</source>
      <translation>Decisões</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Energy is billed at the model's own prices.</source>
      <translation>A energia é faturada pelos preços do próprio modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>To repeat it</source>
      <translation>Para reproduzir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>The plan's file, plan.json, holds the model, the study, the rules and these figures. A search repeats exactly, from the same seed and versions, only if it was limited by plans tried and not by time.</source>
      <translation>O arquivo do plano, plan.json, contém o modelo, o estudo, as regras e estes números. Uma busca só se repete exatamente, com a mesma semente e as mesmas versões, se foi limitada por planos testados, e não por tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>The plan's file, plan.json, holds the model, the study and the schedule, and replays to these figures with the same engine. A search repeats exactly, from the same seed and versions, only if it was limited by plans tried and not by time.</source>
      <translation>O arquivo do plano, plan.json, contém o modelo, o estudo e a programação, e reproduz estes números com o mesmo simulador. Uma busca só se repete exatamente, com a mesma semente e as mesmas versões, se foi limitada pelo número de planos testados e não pelo tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Engine</source>
      <translation>Simulador</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Written on</source>
      <translation>Emitido em</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Condition</source>
      <translation>Condição</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>These conditions go before the set-points. Where two disagree, the one that stops the element wins.</source>
      <translation>Estas condições têm prioridade sobre os set-points. Se duas entrarem em conflito, vale a que desliga ou fecha o elemento.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action}; never stop or shut it while {tank} is below {value} {unit}</source>
      <translation>{action}; nunca desligar nem fechar enquanto {tank} estiver abaixo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action}; never start or open it while {tank} is below {value} {unit}</source>
      <translation>{action}; nunca ligar nem abrir enquanto {tank} estiver abaixo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>in series: run it only while one of these runs, and stop it with them: {pumps}</source>
      <translation>em série: operar só enquanto uma destas estiver ligada, e desligar junto com elas: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>keep it off from {start} to {end}, whatever the levels</source>
      <translation>manter desligada das {start} às {end}, quaisquer que sejam os níveis</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action} while any of these runs: {pumps}</source>
      <translation>{action} enquanto alguma destas estiver ligada: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action} while none of these runs: {pumps}</source>
      <translation>{action} enquanto nenhuma destas estiver ligada: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>open to {value}</source>
      <translation>abrir até {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Every day</source>
      <translation>Todos os dias</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Monday to Friday</source>
      <translation>Segunda a sexta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Saturday and Sunday</source>
      <translation>Sábado e domingo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>level of tank {id}</source>
      <translation>nível do reservatório {id}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>pressure at {id}</source>
      <translation>pressão em {id}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>the whole period</source>
      <translation>todo o período</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>below {value} {unit}</source>
      <translation>abaixo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>above {value} {unit}</source>
      <translation>acima de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Power of all pumps (kW)</source>
      <translation>Potência de todas as bombas (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Power (kW)</source>
      <translation>Potência (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Supply ({unit})</source>
      <translation>Vazão fornecida ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Gravity main {diameter} for {flow}, tank {tank}, no pump. Cost {cost}.</source>
      <translation>Adutora por gravidade de {diameter} para {flow}, reservatório de {tank}, sem bomba. Custo de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Main {diameter}, tank {tank}, pump {flow} at {head}. Life-cycle cost {cost}.</source>
      <translation>Adutora de {diameter}, reservatório de {tank}, bomba de {flow} a {head}. Custo do ciclo de vida de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>The tank is {factor} times the most that it holds on the last year's peak day. This safety factor allows for demand that departs from the curve. It is no reserve for a fire or a power cut: add what your standard asks.</source>
      <translation>O reservatório tem {factor} vezes o maior volume que guarda no dia de maior consumo do último ano. Este fator de segurança cobre um consumo que se afasta da curva. Não é reserva de incêndio nem de falta de energia: acrescente o que sua norma pede.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>A valve at the tank holds the flow steady all day. At the highest demand, {head} of the fall is left for it. Smaller sizes do not carry the flow. Check that the main stays below the hydraulic grade line at its high points.</source>
      <translation>Uma válvula no reservatório mantém a vazão constante o dia todo. No maior consumo, sobram para ela {head} do desnível. Diâmetros menores não conduzem a vazão. Verifique se a adutora fica abaixo da linha piezométrica nos pontos altos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>The recommendation adds up each year's own bill, with one pump for all the years. Its flow and head are those at 100 % speed. The published method (Kuritza et al., 2022) pays the last year's bill in every year.</source>
      <translation>A recomendação soma a conta de cada ano, com uma só bomba para todos os anos. Sua vazão e sua altura são as da rotação de 100 %. O método publicado (Kuritza et al., 2022) paga a conta do último ano em todos os anos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Year by year, its main of {diameter} costs {cost} ({change} %).</source>
      <translation>Ano a ano, sua adutora de {diameter} custa {cost} ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>By the published method, a flow chosen hour by hour needs a tank of {tank} and costs {cost} in all ({change} %).</source>
      <translation>Pelo método publicado, uma vazão escolhida hora a hora pede um reservatório de {tank} e custa {cost} no total ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>By the published method, steady flows need a tank of {tank} and cost {cost} in all ({change} %).</source>
      <translation>Pelo método publicado, vazões constantes pedem um reservatório de {tank} e custam {cost} no total ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>A sudden stop may raise the pressure to {head} ({pressure}), and more where the main dips below its lower end. This is Joukowsky's estimate: a transient study is still needed.</source>
      <translation>Uma parada brusca pode elevar a pressão a {head} ({pressure}), e mais onde a adutora desce abaixo da sua ponta mais baixa. É a estimativa de Joukowsky: ainda é preciso um estudo de transientes.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Give the pipe's pressure class to have it checked.</source>
      <translation>Informe a classe de pressão do tubo para que seja verificada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>That is within the pipe's class of {rating}.</source>
      <translation>Isso fica dentro da classe do tubo, de {rating}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Published method</source>
      <translation>Método publicado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Chosen</source>
      <translation>Escolhido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Pumped</source>
      <translation>Bombeado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Stored</source>
      <translation>Reserva</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>The time limit was too short for this network. Do not rely on this: raise it.</source>
      <translation>O limite de tempo foi curto demais para esta rede. Não confie neste resultado: aumente-o.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>No sizes were found that keep every limit. The closest break these:</source>
      <translation>Não foram encontradas dimensões que respeitem todos os limites. As mais próximas violam estes:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>Life-cycle cost {total}: {capital} to build and {energy} for energy.</source>
      <translation>Custo do ciclo de vida de {total}: {capital} de implantação e {energy} de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>Keep the present sizes: none that was tried costs less.</source>
      <translation>Mantenha as dimensões atuais: nenhuma das testadas custa menos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>With the present sizes, no schedule was found that keeps every limit.</source>
      <translation>Com as dimensões atuais, não se encontrou programação que respeite todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>That is {saving} less than the present sizes with their own best schedule.</source>
      <translation>São {saving} a menos que as dimensões atuais com sua melhor programação.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>That is {saving} less than the catalogue's nearest to the present sizes.</source>
      <translation>São {saving} a menos que as dimensões do catálogo mais próximas das atuais.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>So small a saving may be luck in the search for a schedule.</source>
      <translation>Uma economia tão pequena pode ser acaso da busca pela programação.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Peak-day demand (m³)</source>
      <translation>Consumo máximo diário (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Flow (m³/h)</source>
      <translation>Vazão (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest hourly flow (m³/h)</source>
      <translation>Maior vazão horária (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest head (m)</source>
      <translation>Maior altura manométrica (m)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Speed (%)</source>
      <translation>Rotação (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest velocity (m/s)</source>
      <translation>Maior velocidade (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Surge of a sudden stop (m)</source>
      <translation>Sobrepressão em parada brusca (m)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>H/Hg (stop at the peak up to {ratio})</source>
      <translation>H/Hg (parar na ponta até {ratio})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Flow at the tariff's peak (m³/h)</source>
      <translation>Vazão no horário de ponta (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>published range</source>
      <translation>faixa publicada</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>by the FC formula</source>
      <translation>pela fórmula do FC</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>by the one-third rule</source>
      <translation>pela regra de um terço</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Published</source>
      <translation>Publicado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Year</source>
      <translation>Ano</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Present value</source>
      <translation>Valor presente</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Demand (m³/h)</source>
      <translation>Consumo (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Stored (m³)</source>
      <translation>Reserva (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No feasible plan was found, so today's controls stay.</source>
      <translation>Não foi encontrado um plano viável, por isso os controles atuais ficam.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Limits that are broken:</source>
      <translation>Limites violados:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>For the {hours:g} h as forecast, without paying for stored water:</source>
      <translation>Para as {hours:g} h conforme a previsão, sem contar o custo da água armazenada:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Saving: {saving:,.2f} in {hours:g} h</source>
      <translation>Economia: {saving:,.2f} em {hours:g} h</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No plan that keeps the limits can cost less than {bound:,.2f}.</source>
      <translation>Nenhum plano que respeite os limites pode custar menos de {bound:,.2f}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>{objective}: {planned:,.2f}, against {today:,.2f} today</source>
      <translation>{objective}: {planned:,.2f}, contra {today:,.2f} hoje</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>The plan keeps every limit.</source>
      <translation>O plano respeita todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Today's operation keeps every limit.</source>
      <translation>A operação atual respeita todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>The plan breaks these limits:</source>
      <translation>O plano viola estes limites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No feasible plan was found. The closest one breaks these limits:</source>
      <translation>Nenhum plano viável foi encontrado. O mais próximo viola estes limites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Meter: {name}</source>
      <translation>Medidor: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>every pump without another meter</source>
      <translation>todas as bombas sem outro medidor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Tariff: {tariff}. Pumps: {pumps}.</source>
      <translation>Tarifa: {tariff}. Bombas: {pumps}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Tariff to compare: {name}</source>
      <translation>Tarifa a comparar: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>all other hours</source>
      <translation>demais horas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Whole day</source>
      <translation>Dia todo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Day {day}</source>
      <translation>Dia {day}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This is plan {number} of the {count} on the front.</source>
      <translation>Este é o plano {number} dos {count} da fronteira.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Customers get {delivered:,.1f} m³ of the {demand:,.1f} m³ that they ask for.</source>
      <translation>Os consumidores recebem {delivered:,.1f} m³ dos {demand:,.1f} m³ de que precisam.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>On the following days, today's operation breaks limits: {first}</source>
      <translation>Nos dias seguintes, a operação atual viola limites: {first}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The search was cancelled, so a better plan may exist.</source>
      <translation>A busca foi cancelada; pode existir um plano melhor.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{name}: {today}</source>
      <translation>{name}: {today}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{name}: {today} today, {planned} planned</source>
      <translation>{name}: {today} hoje, {planned} no plano</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{figure} on a mean day</source>
      <translation>{figure} em um dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>There was no time to check any rules over weeks, so today's controls stay.</source>
      <translation>Não houve tempo para verificar nenhuma regra ao longo de semanas; os controles atuais permanecem.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Search for longer.</source>
      <translation>Busque por mais tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No rules were found that keep every limit. These are the closest.</source>
      <translation>Não foram encontradas regras que respeitem todos os limites. Estas são as mais próximas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No rules were found that keep every limit, so today's controls stay.</source>
      <translation>Não foram encontradas regras que respeitem todos os limites; os controles atuais permanecem.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>To accept that, ask for "no worse than today".</source>
      <translation>Para aceitar isso, use "Aceitar não piorar".</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The timetable keeps every limit, also when it is repeated day after day.</source>
      <translation>A programação respeita todos os limites, mesmo repetida dia após dia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The rules keep every limit.</source>
      <translation>As regras respeitam todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The rules keep the limits, except for today's accepted shortfall at {ids}.</source>
      <translation>As regras respeitam os limites, exceto pelo déficit atual aceito em {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This timetable keeps every limit as forecast, but it cannot be repeated day after day.</source>
      <translation>Esta programação respeita todos os limites com o consumo previsto, mas não pode ser repetida dia após dia.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Today's operation breaks the same limits on those days.</source>
      <translation>A operação atual viola os mesmos limites nesses dias.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>If it is repeated all the same: {saving}</source>
      <translation>Se for repetida mesmo assim: {saving}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>For daily use, search for operating rules, which follow the tank levels.</source>
      <translation>Para uso diário, busque regras de operação, que seguem os níveis dos reservatórios.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The plan keeps every limit, but costs more than today: {more} extra in {hours} h.</source>
      <translation>O plano respeita todos os limites, mas custa mais que hoje: {more} a mais em {hours} h.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>These rules break limits, but only where today's operation does, and no worse.</source>
      <translation>Estas regras violam limites, mas só onde a operação atual já viola, e sem piorar.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This plan breaks limits, but only where today's operation does, and no worse.</source>
      <translation>Este plano viola limites, mas só onde a operação atual também viola, e sem piorar.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Saves {share} % ({saving} in {hours} h).</source>
      <translation>Economiza {share} % ({saving} em {hours} h).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Saves {share} % ({saving} in {hours} h) and keeps every limit.</source>
      <translation>Economiza {share} % ({saving} em {hours} h) e respeita todos os limites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No plan was found that keeps every limit, so today's controls stay.</source>
      <translation>Não foi encontrado um plano que respeite todos os limites, por isso os controles atuais ficam.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Limits that today's operation breaks: {count}</source>
      <translation>Limites que a operação atual viola: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Limits that this plan breaks: {count}</source>
      <translation>Limites que este plano viola: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No plan was found that keeps every limit. This is the closest one.</source>
      <translation>Não foi encontrado um plano que respeite todos os limites. Este é o mais próximo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>kWh per m³ pumped</source>
      <translation>kWh por m³ bombeado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Gain in storage (m³)</source>
      <translation>Ganho de reservação (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Total cost</source>
      <translation>Custo total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Load factor</source>
      <translation>Fator de carga</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>produce {value} {flow}</source>
      <translation>produzir {value} {flow}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>begin at {value} {length}</source>
      <translation>começar em {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>No plan that keeps the limits can cost less than {floor}. This bound gives every pump the least head that it could face, so the best possible plan costs more.</source>
      <translation>Nenhum plano que respeite os limites pode custar menos de {floor}. Este limite inferior dá a cada bomba a menor altura manométrica possível, por isso o melhor plano possível custa mais.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>On a mean day</source>
      <translation>Em um dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>In all</source>
      <translation>No total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Pumps, without demand charges</source>
      <translation>Bombas, sem a tarifa de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Method {method}, seed {seed}: {count} plans tried in {seconds} s with {engine}.</source>
      <translation>Método {method}, semente {seed}: {count} planos testados em {seconds} s com {engine}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>The search was cancelled.</source>
      <translation>A busca foi cancelada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: today's operation and the real bills</source>
      <translation>{meter}: a operação atual e as contas reais</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: the year by month</source>
      <translation>{meter}: o ano por mês</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: the year by charge</source>
      <translation>{meter}: o ano por item da conta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: tariffs and contracts</source>
      <translation>{meter}: tarifas e contratos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>For {meter}, the cheapest tariff is {tariff}, at {cost} a year against {now}.</source>
      <translation>Para {meter}, a tarifa mais barata é {tariff}, com {cost} por ano contra {now}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>For {meter}, take {tariff} and contract {kw}: {cost} a year, against {now} on the present terms. That allows for peaks {margin} % above the simulated ones.</source>
      <translation>Para {meter}, use {tariff} e contrate {kw}: {cost} por ano, contra {now} nas condições atuais. Isso admite picos {margin} % acima dos simulados.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>the present tariff</source>
      <translation>a tarifa atual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Only some of the tariffs compared for {meter} pay for exported energy.</source>
      <translation>Só algumas das tarifas comparadas para {meter} pagam pela energia injetada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>There was no long run, so the real bills were not compared.</source>
      <translation>Não houve simulação de longo prazo; por isso as contas reais não foram comparadas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>energy</source>
      <translation>energia</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>peak power</source>
      <translation>demanda máxima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>amount</source>
      <translation>valor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Today's operation in the model differs from the real bill of {meter} for {month} by {gap} % in {figure}. Check the model and the tariff before you rely on a saving or a contract.</source>
      <translation>A operação atual no modelo difere da conta real de {meter} de {month} em {gap} % ({figure}). Confira o modelo e a tarifa antes de confiar em uma economia ou em um contrato.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>A year is twelve monthly bills, each with its own prices, working days and peak. The demand for water and the way of operating are the same in every month.</source>
      <translation>Um ano são doze contas mensais, cada uma com seus preços, dias úteis e demanda máxima. O consumo de água e o modo de operar são os mesmos em todos os meses.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>The hourly prices of the first two weeks stand for the whole year.</source>
      <translation>Os preços horários das duas primeiras semanas representam o ano todo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Peaks +{margin} %</source>
      <translation>Picos +{margin} %</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Tariff not allowed</source>
      <translation>Tarifa não permitida</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Contracted kW</source>
      <translation>kW contratados</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Real bill</source>
      <translation>Conta real</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Every scenario needs a name.</source>
      <translation>Todo cenário precisa de um nome.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Give a contracted demand or ask for the best one, but not both.</source>
      <translation>Informe uma demanda contratada ou peça a melhor, mas não ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The scenarios and sweeps make more than {most} cases. Split the file.</source>
      <translation>Os cenários e as varreduras geram mais de {most} casos. Divida o arquivo.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Two scenarios are named "{name}".</source>
      <translation>Dois cenários se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Two tariffs are named "{name}".</source>
      <translation>Duas tarifas se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Every tariff needs a name.</source>
      <translation>Toda tarifa precisa de um nome.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The sweep of "{name}" has an empty list.</source>
      <translation>A varredura de "{name}" tem uma lista vazia.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The sweep of "{name}" has {count} combinations, and the most is {most}.</source>
      <translation>A varredura de "{name}" tem {count} combinações, e o máximo é {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>The network has no "{name}" of that kind. Mark it as new, or correct it.</source>
      <translation>A rede não tem "{name}" desse tipo. Marque-o como novo, ou corrija-o.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>The network already has {id}. Choose another ID.</source>
      <translation>A rede já tem {id}. Escolha outro ID.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>{id}, {key}: the network has no "{name}".</source>
      <translation>{id}, {key}: a rede não tem "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>Controls of the model operate {id}, and would undo its new setting or status.</source>
      <translation>Controles do modelo operam {id}, e desfariam o seu novo ajuste ou estado.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>Tank {id} has a volume curve, so its diameter changes nothing.</source>
      <translation>O reservatório {id} tem curva de volume, então o seu diâmetro não muda nada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>No meter bills the new pump {id}. Make it like a pump of the meter to use.</source>
      <translation>Nenhum medidor fatura a nova bomba {id}. Faça dela uma cópia de uma bomba do medidor a usar.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>No link leads to the new node {id}. Add a pipe to it.</source>
      <translation>Nenhum trecho chega ao novo nó {id}. Adicione uma tubulação até ele.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The Dask scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>O scheduler Dask em {address} não tem workers. Inicie alguns com: dask worker {address}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The Dask scheduler at {address} was lost. Finished scenarios are kept; run the batch again for the rest.</source>
      <translation>A conexão com o scheduler Dask em {address} caiu. Os cenários concluídos foram mantidos; execute o lote de novo para os demais.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>Write the scheduler's address as tcp://HOST:PORT.</source>
      <translation>Escreva o endereço do scheduler como tcp://HOST:PORT.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>A cluster needs Dask. Install it with: pip install "dask[distributed]"</source>
      <translation>Um cluster requer o Dask. Instale-o com: pip install "dask[distributed]"</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>No Dask scheduler answers at {address} ({cause}).</source>
      <translation>Nenhum scheduler Dask responde em {address} ({cause}).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The cluster could not run it ({cause}). The scheduler and every worker need this version of Pump Planner.</source>
      <translation>O cluster não conseguiu executá-lo ({cause}). O scheduler e todos os workers precisam desta versão do Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>The study has no meter "{name}".</source>
      <translation>O estudo não tem o medidor "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>There is no tariff "{name}".</source>
      <translation>Não existe a tarifa "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>The study has several meters. Say which one the contracted demand is for.</source>
      <translation>O estudo tem vários medidores. Indique a qual se refere a demanda contratada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>A contracted demand needs a tariff with a demand charge.</source>
      <translation>Uma demanda contratada requer uma tarifa que cobre demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>Every element needs an ID.</source>
      <translation>Todo elemento precisa de um ID.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>{id} is not new, so it needs values to change, and cannot have "like".</source>
      <translation>{id} não é novo, então precisa de valores a alterar, e não pode ter "like".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>Give pump {id} duty_flow with duty_head, or head_curve, or power.</source>
      <translation>Dê à bomba {id} duty_flow com duty_head, ou head_curve, ou power.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>The new element {id} needs: {keys}.</source>
      <translation>O novo elemento {id} precisa de: {keys}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>{id} has no value named "{key}".</source>
      <translation>{id} não tem valor chamado "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/folder.py" />
      <source>workers must be from 1 to 256.</source>
      <translation>workers deve ser de 1 a 256.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/jobs.py" />
      <source>There are no scenarios to run.</source>
      <translation>Não há cenários a executar.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/jobs.py" />
      <source>Scenarios need a "network": the name of an INP file.</source>
      <translation>Os cenários precisam de "network": o nome de um arquivo INP.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/local.py" />
      <source>Its process ended without an answer (status {status}). {said}</source>
      <translation>O processo terminou sem resposta (código {status}). {said}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, seed {seed}.</source>
      <translation>Pump Planner {version}, semente {seed}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, {engine}, method {method}, seed {seed}, {max_evaluations} evaluations for each scenario.</source>
      <translation>Pump Planner {version}, {engine}, método {method}, semente {seed}, {max_evaluations} avaliações por cenário.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, {engine}, method {method}, seed {seed}. The searches had a time limit, so another run may differ a little.</source>
      <translation>Pump Planner {version}, {engine}, método {method}, semente {seed}. As buscas tiveram limite de tempo; outra execução pode diferir um pouco.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/varying.py" />
      <source>The network has no pump, valve or pipe "{name}".</source>
      <translation>A rede não tem bomba, válvula nem tubulação "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps eased limits</source>
      <translation>Atende (limites relaxados)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Not run</source>
      <translation>Não executado</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Failed</source>
      <translation>Falhou</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps the limits</source>
      <translation>Atende aos limites</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Breaks limits</source>
      <translation>Viola limites</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Sized</source>
      <translation>Dimensionado</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost in
{hours:g} h</source>
      <translation>Custo em
{hours:g} h</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost of
a mean day</source>
      <translation>Custo de
um dia médio</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Contracted
demand</source>
      <translation>Demanda
contratada</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Against
the first
(%)</source>
      <translation>Frente ao
primeiro
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost with
today's
controls</source>
      <translation>Custo com
controles
atuais</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Energy
(kWh)</source>
      <translation>Energia
(kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Peak
(kW)</source>
      <translation>Pico
(kW)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Lowest
pressure
({pressure})</source>
      <translation>Menor
pressão
({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Least
reserve
(%)</source>
      <translation>Menor
reserva
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost to
build</source>
      <translation>Custo de
implantação</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Life-cycle
cost</source>
      <translation>Custo do
ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
all limits
(%)</source>
      <translation>Estresse:
todos os
limites (%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
all but end
levels (%)</source>
      <translation>Estresse:
exceto nível
final (%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
supply
(%)</source>
      <translation>Estresse:
abastec.
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>cut off</source>
      <translation>sem água</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The lowest pressure is at junction {id}.</source>
      <translation>A menor pressão é no nó {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The least reserve is in tank {id}: {share:.0f} % of its working volume.</source>
      <translation>A menor reserva é no reservatório {id}: {share:.0f} % do seu volume útil.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The pressure is that of a usual day, and the reserve that of all the weeks.</source>
      <translation>A pressão é a de um dia típico, e a reserva a de todas as semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Lift</source>
      <translation>Recalque</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Main (mm)</source>
      <translation>Adutora (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Some searches tried fewer than {count} plans, so luck may decide this comparison. Allow more time or more evaluations.</source>
      <translation>Algumas buscas testaram menos de {count} planos, e o acaso pode decidir esta comparação. Permita mais tempo ou mais avaliações.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>These costs are for weeks of ordinary demand. Before changing a contract, also try the months of highest demand and the other season.</source>
      <translation>Estes custos são de semanas de consumo normal. Antes de mudar um contrato, teste também os meses de maior consumo e o outro período (seco ou úmido).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>These costs are for the simulated hours only. Before changing a contract, also try the day of highest demand, the other season, and a whole week.</source>
      <translation>Estes custos valem só para as horas simuladas. Antes de mudar um contrato, teste também o dia de maior consumo, o outro período do ano e uma semana inteira.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>"{name}" and its alternatives: none has a priced plan that can be used.</source>
      <translation>"{name}" e suas alternativas: nenhum tem um plano utilizável com custo calculado.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cheapest tariff and contract: "{name}", at {cost}.</source>
      <translation>Tarifa e contrato mais baratos: "{name}", por {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Contract: {kw}.</source>
      <translation>Contrato: {kw}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cheapest sizes: "{name}", at a life-cycle cost of {cost}.</source>
      <translation>Dimensões mais baratas: "{name}", com custo do ciclo de vida de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>It keeps the model's own sizes.</source>
      <translation>Mantém as dimensões do modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Next is "{name}", at {gap} more.</source>
      <translation>Em seguida vem "{name}", com {gap} a mais.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>That is under 1 %, which a longer search could turn round.</source>
      <translation>É menos de 1 %, o que uma busca mais longa poderia inverter.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Left out, for lack of a priced plan that can be used: {count} of {total}.</source>
      <translation>Excluídos por falta de um plano utilizável com custo calculado: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps every limit: {count} of {trials} trials ({low} to {high} %).</source>
      <translation>Respeita todos os limites: {count} de {trials} ensaios ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps all but the tanks' end levels: {count} of {trials} ({low} to {high} %).</source>
      <translation>Respeita tudo, exceto os níveis finais: {count} de {trials} ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>No tank empties and no pressure fails: {count} of {trials} ({low} to {high} %).</source>
      <translation>Nenhum reservatório esvazia e não falta pressão: {count} de {trials} ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost: typically {middle}, and from {low} to {high} in nine trials of ten.</source>
      <translation>Custo: tipicamente {middle}, e de {low} a {high} em nove de cada dez ensaios.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Broken in {count} of {trials}, at worst: {worst}</source>
      <translation>Violado em {count} de {trials}; no pior caso: {worst}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>The worker has Pump Planner {found}, and the batch needs {wanted}.</source>
      <translation>O worker tem o Pump Planner {found}, e o lote requer {wanted}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>This is a fault in Pump Planner; please report it: {error} at {file}:{line}</source>
      <translation>Isto é uma falha do Pump Planner; por favor, relate-a: {error} em {file}:{line}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>No tariff here has wet-season prices, so the season changes nothing.</source>
      <translation>Nenhuma tarifa aqui tem preços de período úmido; por isso o período não muda nada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>There was no time to judge the rules over weeks. Allow more time.</source>
      <translation>Não houve tempo para avaliar as regras ao longo de semanas. Dê mais tempo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/calculator.py" />
      <source>The seed cannot be negative.</source>
      <translation>A semente não pode ser negativa.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/changes.py" />
      <source>Tank {id} has a volume curve. Only a cylinder can be sized; give it a diameter.</source>
      <translation>O reservatório {id} tem curva de volume. Só um cilindro pode ser dimensionado; dê a ele um diâmetro.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/changes.py" />
      <source>Tank {id} has no diameter, or no depth between its levels.</source>
      <translation>O reservatório {id} não tem diâmetro ou não tem altura entre seus níveis.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost curve needs either coefficients or a table.</source>
      <translation>Uma curva de custo precisa de coeficientes ou de uma tabela.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table needs at least two rows.</source>
      <translation>Uma tabela de custos precisa de pelo menos duas linhas.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table cannot hold negative numbers.</source>
      <translation>Uma tabela de custos não pode ter números negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table lists the same size twice.</source>
      <translation>Uma tabela de custos repete a mesma dimensão.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>In a cost table, a larger size cannot cost less.</source>
      <translation>Em uma tabela de custos, uma dimensão maior não pode custar menos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost curve a + b x + c x² has at most three coefficients.</source>
      <translation>Uma curva de custo a + b x + c x² tem no máximo três coeficientes.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>In a cost curve, a and b cannot be negative.</source>
      <translation>Em uma curva de custo, a e b não podem ser negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue is empty. List at least one size.</source>
      <translation>O catálogo de tubos está vazio. Liste pelo menos um diâmetro.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue holds at most 60 sizes.</source>
      <translation>O catálogo de tubos comporta no máximo 60 diâmetros.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue lists {diameter:g} mm twice.</source>
      <translation>O catálogo de tubos lista {diameter:g} mm duas vezes.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>A demand curve needs 24 hourly values, and this one has {count}.</source>
      <translation>Uma curva de consumo precisa de 24 valores horários, e esta tem {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>A demand curve cannot hold negative values.</source>
      <translation>Uma curva de consumo não pode ter valores negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>The demand curve is zero all day.</source>
      <translation>A curva de consumo é zero o dia todo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>The network has no pattern "{id}".</source>
      <translation>A rede não tem o padrão "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/gravity.py" />
      <source>No size in the catalogue carries the last year's peak day by gravity: that needs {diameter} inside. Add larger sizes, or give a static head of 0 to size a pump.</source>
      <translation>Nenhum diâmetro do catálogo conduz por gravidade o dia de maior consumo do último ano: são precisos {diameter} internos. Acrescente diâmetros maiores, ou informe altura geométrica 0 para dimensionar uma bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/headings.py" />
      <source>The table gives outside diameters. Add a column headed Inside diameter.</source>
      <translation>A tabela traz diâmetros externos. Acrescente uma coluna com o cabeçalho Diâmetro interno.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/headings.py" />
      <source>The headings must name one column of sizes and one of prices, such as Diameter (mm) and Price. Found: {headings}.</source>
      <translation>Os cabeçalhos devem indicar uma coluna de tamanhos e uma de preços, como Diâmetro (mm) e Preço. Encontrados: {headings}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift.py" />
      <source>Brazil, green, 2016</source>
      <translation>Brasil, verde, 2016</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift.py" />
      <source>The lowest velocity must be below the highest.</source>
      <translation>A velocidade mínima deve ser menor que a máxima.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift_inputs.py" />
      <source>These figures are in {unit}.</source>
      <translation>Estes valores estão em {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift_inputs.py" />
      <source>{path} must have exactly one meter to take the tariff from, and has {count}.</source>
      <translation>{path} deve ter exatamente um medidor de onde tirar a tarifa, e tem {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The time limit must be above 0.</source>
      <translation>O limite de tempo deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The roughness of a new pipe is a Hazen-Williams C, from 20 to 200.</source>
      <translation>A rugosidade de um tubo novo é um C de Hazen-Williams, de 20 a 200.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The study sets no minimum pressure for the whole network, so these sizes may leave junctions with a pressure near 0. Set one and size again before you order.</source>
      <translation>O estudo não define pressão mínima para toda a rede, então estes tamanhos podem deixar nós com pressão perto de 0. Defina uma e dimensione de novo antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>Planned pipes keep the model's roughness. Check that it is a new pipe's.</source>
      <translation>As tubulações projetadas mantêm a rugosidade do modelo. Verifique se é a de um tubo novo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>New pipes have the roughness of Hazen-Williams C = {c:g}.</source>
      <translation>Os tubos novos têm a rugosidade de Hazen-Williams C = {c:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>Sizing weighs building against energy, which has no price here. Add a tariff.</source>
      <translation>O dimensionamento compara implantação e energia, que aqui não tem preço. Adicione uma tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/options.py" />
      <source>Pick at least one pipe or tank to size.</source>
      <translation>Escolha pelo menos uma tubulação ou um reservatório para dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Year {year}: {warning}</source>
      <translation>Ano {year}: {warning}</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Between years {first} and {last} the pump gives too much even at 70 % speed, so it must start and stop. The cost allows for that. A smaller first pump may suit better.</source>
      <translation>Entre os anos {first} e {last} a bomba recalca demais mesmo a 70 % da rotação, e precisa ligar e desligar. O custo considera isso. Uma primeira bomba menor pode servir melhor.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The best diameter is at an end of the catalogue. One beyond may be better.</source>
      <translation>O melhor diâmetro está em um extremo do catálogo. Outro além dele pode ser melhor.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The tank is below the published range. It relies on the demand curve being exact, and leaves little for a fire, a burst or a power cut.</source>
      <translation>O reservatório está abaixo da faixa publicada. Ele depende de a curva de consumo ser exata e deixa pouca margem para incêndio, rompimento ou falta de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The surge exceeds the static head: a sudden stop may pull a vacuum.</source>
      <translation>A sobrepressão supera a altura geométrica: uma parada brusca pode causar vácuo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>pump</source>
      <translation>bomba</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The working pressure of {pressure} is above the pipe's class of {rating}, and no size keeps within it. Choose a higher class.</source>
      <translation>A pressão de serviço de {pressure} supera a classe do tubo, de {rating}, e nenhum diâmetro fica dentro dela. Escolha uma classe maior.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>With the surge, the pressure reaches {pressure}, above the pipe's class of {rating}. Choose a higher class, or add surge protection.</source>
      <translation>Com o golpe de aríete, a pressão chega a {pressure}, acima da classe do tubo, de {rating}. Escolha uma classe maior, ou acrescente proteção contra o golpe.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>A main of {diameter} keeps within it, and costs {cost} more.</source>
      <translation>Uma adutora de {diameter} fica dentro dela, e custa {cost} a mais.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>A main of {diameter} costs less, but works above the pipe's class.</source>
      <translation>Uma adutora de {diameter} custa menos, mas trabalha acima da classe do tubo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>These sizes have no price in the catalogue, and take the cost curve's: {sizes}.</source>
      <translation>Estes diâmetros não têm preço no catálogo, e recebem o da curva de custo: {sizes}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>main</source>
      <translation>adutora</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>tank</source>
      <translation>reservatório</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Building costs are the defaults, in R$ of 2016. Enter your own, in the currency and year of the tariff, before you order.</source>
      <translation>Os custos de implantação são os valores padrão, em R$ de 2016. Informe os seus, na moeda e no ano da tarifa, antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The price of a {size} {unit} {name} is extrapolated: its cost curve ends at {end} {unit}.</source>
      <translation>O preço de {name} de {size} {unit} foi extrapolado: a curva de custo termina em {end} {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the velocity reaches {value}, above {limit}.</source>
      <translation>a velocidade chega a {value}, acima de {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the velocity is at most {value}, below {limit}. Sediment may settle.</source>
      <translation>a velocidade é de no máximo {value}, abaixo de {limit}. Pode haver deposição de sedimentos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>for {hours} h a day the pump runs far from its design flow, where a real one is less efficient than assumed. Check the maker's curve.</source>
      <translation>durante {hours} h por dia a bomba opera longe da vazão de projeto, onde uma bomba real rende menos que o suposto. Confira a curva do fabricante.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the pump is only {value} % efficient. Try more stages or a higher speed, or enter a real pump's efficiency.</source>
      <translation>o rendimento da bomba é de apenas {value} %. Tente mais estágios ou uma rotação maior, ou informe o rendimento de uma bomba real.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/table_text.py" />
      <source>line {line} is too long.</source>
      <translation>a linha {line} é longa demais.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/table_text.py" />
      <source>line {line}: "{text}" could be one number or two. Separate the columns with semicolons, or add a heading such as size,price.</source>
      <translation>linha {line}: "{text}" pode ser um número ou dois. Separe as colunas com ponto e vírgula ou inclua um cabeçalho como tamanho,preço.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The workbook has several sheets with numbers. Keep one in each file.</source>
      <translation>A pasta de trabalho tem várias planilhas com números. Deixe uma em cada arquivo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>These are the hours. The column of demands is missing.</source>
      <translation>Estas são as horas. Falta a coluna de consumos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>These diameters may be inches. Head their column Diameter (in) or Diameter (mm).</source>
      <translation>Estes diâmetros podem estar em polegadas. Dê à coluna o cabeçalho Diâmetro (pol) ou Diâmetro (mm).</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>Say what length the prices are for: head their column Price per m or Price per ft.</source>
      <translation>Diga a que comprimento os preços se referem: dê à coluna o cabeçalho Preço por m ou Preço por ft.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The table has no column of prices.</source>
      <translation>A tabela não tem coluna de preços.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>"{heading}" is not in a unit that suits this table, such as {unit}.</source>
      <translation>"{heading}" não está em uma unidade própria desta tabela, como {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The first row or column must hold each hour once: 0 to 23, or 1 to 24. Give the demands of one day only.</source>
      <translation>A primeira linha ou coluna deve ter cada hora uma vez: de 0 a 23, ou de 1 a 24. Informe os consumos de um só dia.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: size {size} has no price. Enter one, or remove the row.</source>
      <translation>linha {line}: o tamanho {size} não tem preço. Informe um, ou remova a linha.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: expected {width} columns, found {count}.</source>
      <translation>linha {line}: esperavam-se {width} colunas, mas há {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>"{text}" could be a decimal or thousands. Write it without a separator.</source>
      <translation>"{text}" pode ser decimal ou milhar. Escreva sem separador.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: "{text}" is not a number.</source>
      <translation>linha {line}: "{text}" não é um número.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>A gravity design cannot be applied to a pumped main.</source>
      <translation>Um projeto por gravidade não pode ser aplicado a uma adutora de recalque.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>This design needs no tank, so it cannot be applied.</source>
      <translation>Este projeto dispensa reservatório; por isso não pode ser aplicado.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>No main leads from pump {pump} to tank {tank} without another pump or tank.</source>
      <translation>Nenhuma adutora liga a bomba {pump} ao reservatório {tank} sem passar por outra bomba ou reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>There is no pipe between the pump and the tank.</source>
      <translation>Não há tubulação entre a bomba e o reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>EPANET cannot simulate a whole day of this network.</source>
      <translation>O EPANET não consegue simular um dia inteiro desta rede.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Nothing draws water from tank {id}.</source>
      <translation>Nada consome água do reservatório {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Tank {id} is not above the pump's suction.</source>
      <translation>O reservatório {id} não está acima da sucção da bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>The roughness is that of a new pipe, C = {new:g}. Today's main has C = {old:.0f}.</source>
      <translation>A rugosidade é a de um tubo novo, C = {new:g}. A adutora atual tem C = {old:.0f}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Today's system does not deliver the whole demand. The demand here is what the junctions ask for, and the tank is taken as at least half full.</source>
      <translation>O sistema atual não atende todo o consumo. O consumo aqui é o que os nós pedem, e o reservatório é considerado pelo menos meio cheio.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>The model has no energy prices, so the tariff is the default one.</source>
      <translation>O modelo não tem preços de energia; usa-se a tarifa padrão.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Valves on the main are left out. Add their loss coefficients to the local losses.</source>
      <translation>As válvulas da adutora ficam de fora. Some os coeficientes de perda delas às perdas localizadas.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>This is not a simple lift: water joins or leaves along the main, or the zone has other tanks or sources. Take the calculator as a first guess, and size the pipes and tanks on the network.</source>
      <translation>Este não é um recalque simples: entra ou sai água ao longo da adutora, ou o setor tem outros reservatórios ou mananciais. Use a calculadora como primeira estimativa e dimensione as tubulações e os reservatórios na rede.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/age_rounds.py" />
      <source>A limit on water age needs a horizon of whole days, since the plan must repeat.</source>
      <translation>Um limite de idade da água precisa de um horizonte de dias inteiros, pois o plano tem de se repetir.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/age_rounds.py" />
      <source>The search lowers the water age only by renewing the tanks' water faster. Search for longer, or let the plan decide the tanks' starting levels. Water that grows old in pipes with little flow needs flushing, or a higher limit there.</source>
      <translation>A busca só reduz a idade da água renovando mais depressa a água dos reservatórios. Busque por mais tempo, ou deixe o plano decidir os níveis iniciais. Água que envelhece em tubulações com pouca vazão precisa de descargas, ou de um limite maior ali.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/auto/strategy.py" />
      <source>Every schedule on slots of {minutes} minutes was tried, and none is better.</source>
      <translation>Todas as programações em intervalos de {minutes} minutos foram testadas, e nenhuma é melhor.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/choice.py" />
      <source>No plan was found within the study's slots and ranges that does as well as today's operation. Today's does not keep to those slots and ranges.</source>
      <translation>Dentro dos intervalos e faixas do estudo, não foi encontrado um plano tão bom quanto a operação atual. Ela não se restringe a esses intervalos e faixas.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/memory.py" />
      <source>This search would hold {plans} plans of {variables} variables each, and the limit is {most} values in all. Choose longer slots, a shorter horizon, a smaller population, or the method auto.</source>
      <translation>Esta busca manteria {plans} planos de {variables} variáveis cada, e o limite é de {most} valores ao todo. Escolha intervalos maiores, um horizonte mais curto, uma população menor ou o método auto.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/nsga2.py" />
      <source>nsga2 weighs two or more objectives against each other, and this study has one. Add another, or choose another method.</source>
      <translation>O nsga2 pondera dois ou mais objetivos, e este estudo tem um. Adicione outro ou escolha outro método.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_binary.py" />
      <source>pso-binary decides only on and off. Speeds, settings and levels are those of the starting plan, or else full speed and today's; pso-refined tunes them too.</source>
      <translation>O pso-binary decide apenas ligar e desligar. Rotações, ajustes e níveis são os do plano inicial ou, sem ele, a rotação nominal e os valores atuais; o pso-refined também os otimiza.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_binary.py" />
      <source>{method} decides on and off, and this study has no such decision. Choose pso.</source>
      <translation>O {method} decide ligar e desligar, e este estudo não tem decisão desse tipo. Escolha pso.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_refined.py" />
      <source>No speed, setting or level is decided, so pso-refined has only its on/off stage.</source>
      <translation>Nenhuma rotação, ajuste ou nível é decidido; o pso-refined fica só com a etapa de ligar e desligar.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp needs sensitivities, and trigger levels act in jumps. Choose auto, dds or de.</source>
      <translation>O minlp precisa de derivadas, e os níveis de comando agem aos saltos. Escolha auto, dds ou de.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp needs sensitivities, and a count of starts has none. Choose auto, dds or ga.</source>
      <translation>O minlp precisa de derivadas, e uma contagem de partidas não as tem. Escolha auto, dds ou ga.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp branches on slots, so it cannot use start and stop times. Choose slots.</source>
      <translation>O minlp ramifica por intervalos e não pode usar horários de partida e parada. Escolha intervalos (slots).</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp suits up to {most} variables, and this study has {count}. Choose longer slots, fewer decisions or another method.</source>
      <translation>O minlp serve para até {most} variáveis, e este estudo tem {count}. Escolha intervalos maiores, menos decisões ou outro método.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>The plan from minlp is at best a local optimum.</source>
      <translation>O plano do minlp é, na melhor hipótese, um ótimo local.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>There is no front, since the search met no feasible plan. Search for longer, or start from a plan that auto has found on the same slots.</source>
      <translation>Não há fronteira, pois a busca não encontrou plano viável. Busque por mais tempo ou parta de um plano que o auto tenha encontrado com os mesmos intervalos.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>{method} follows one objective, the first: {objective}. nsga2 weighs them all.</source>
      <translation>O {method} segue um só objetivo, o primeiro: {objective}. O nsga2 pondera todos.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>{method} puts feasibility first, so it does not use the penalties.</source>
      <translation>O {method} põe a viabilidade em primeiro lugar e não usa as penalidades.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>The file is empty.</source>
      <translation>O arquivo está vazio.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>A column is named twice. Name each one once.</source>
      <translation>Uma coluna foi citada duas vezes. Cite cada uma só uma vez.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There are no rows under the headings.</source>
      <translation>Não há linhas abaixo do cabeçalho.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There are {count:,} rows, and at most {most:,} can be ranked.</source>
      <translation>Há {count:,} linhas, e é possível classificar no máximo {most:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line} has more cells than the headings. With decimal commas, separate the cells with ;.</source>
      <translation>A linha {line} tem mais células que o cabeçalho. Com vírgula decimal, separe as células com ;.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line}: "{cell}" is not a number, or not written like the others.</source>
      <translation>Linha {line}: "{cell}" não é um número ou não está escrito como os outros.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There is no column "{name}". The headings are: {headings}.</source>
      <translation>Não existe a coluna "{name}". Os cabeçalhos são: {headings}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Two columns are headed "{name}".</source>
      <translation>Duas colunas têm o cabeçalho "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line}: the mark in "{cell}" may be for thousands or for decimals. Save the numbers without thousands marks.</source>
      <translation>Linha {line}: o separador em "{cell}" pode ser de milhar ou decimal. Salve os números sem separador de milhar.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line} is a total, not an alternative. Delete it.</source>
      <translation>A linha {line} é um total, não uma alternativa. Exclua-a.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>For {name}, the preference threshold is below the indifference threshold.</source>
      <translation>Para {name}, o limiar de preferência é menor que o de indiferença.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>At least one weight must be above 0.</source>
      <translation>Pelo menos um peso deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>A plan has no value for "{name}".</source>
      <translation>Um plano não tem valor para "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>This method has no setting "{name}".</source>
      <translation>Este método não tem o parâmetro "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>It has: {names}.</source>
      <translation>Ele tem: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance of crossover</source>
      <translation>Probabilidade de cruzamento</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Particles for each variable</source>
      <translation>Partículas por variável</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Pull to a particle's best (c1)</source>
      <translation>Atração ao melhor da partícula (c1)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Pull to the swarm's best (c2)</source>
      <translation>Atração ao melhor do enxame (c2)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Inertia at the start</source>
      <translation>Inércia no início</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Inertia at the end</source>
      <translation>Inércia no fim</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Stop after idle iterations</source>
      <translation>Parar após iterações sem melhora</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Trials near the best, for every 8 particles</source>
      <translation>Testes perto do melhor, a cada 8 partículas</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Velocity cap, on and off</source>
      <translation>Velocidade máxima, liga e desliga</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Velocity cap, as a share of the range</source>
      <translation>Velocidade máxima, em fração da faixa</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Recommended. It has nothing to tune.</source>
      <translation>Recomendado. Não tem nada a ajustar.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Dynamically dimensioned search: it changes ever less of the best plan.</source>
      <translation>Busca dinamicamente dimensionada: altera cada vez menos o melhor plano.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Step, as a share of the range (r)</source>
      <translation>Passo, em fração da faixa (r)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A genetic algorithm.</source>
      <translation>Um algoritmo genético.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance that a bit mutates</source>
      <translation>Probabilidade de mutação de um bit</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Differential evolution.</source>
      <translation>Evolução diferencial.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Differential weight (F)</source>
      <translation>Peso diferencial (F)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A particle swarm.</source>
      <translation>Um enxame de partículas.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A particle swarm that decides only on and off.</source>
      <translation>Um enxame de partículas que decide apenas ligar e desligar.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>One swarm decides which pumps run, and a second tunes their speeds.</source>
      <translation>Um enxame decide quais bombas operam, e outro ajusta suas rotações.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Share of the budget for on and off</source>
      <translation>Fração da busca para ligar e desligar</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Shuffled complex evolution. It needs a long search.</source>
      <translation>Evolução de complexos embaralhados. Requer uma busca longa.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Complexes</source>
      <translation>Complexos</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Points in a complex</source>
      <translation>Pontos por complexo</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Most shuffles</source>
      <translation>Máximo de embaralhamentos</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Non-linear programming with branch and bound. It finds a local optimum.</source>
      <translation>Programação não linear com branch and bound. Encontra um ótimo local.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Quadratic steps (1) or linear ones (0)</source>
      <translation>Passos quadráticos (1) ou lineares (0)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Steps at each node</source>
      <translation>Passos em cada nó da árvore</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Explore bounds above the best by (%)</source>
      <translation>Explorar limitantes acima do melhor em (%)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A front of plans that trade two or more objectives, to choose from afterwards.</source>
      <translation>Uma fronteira de planos que equilibram dois ou mais objetivos, para escolher depois.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Generations</source>
      <translation>Gerações</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance that a plan mutates</source>
      <translation>Probabilidade de mutação de um plano</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>There is no method "{name}". Choose from: {names}.</source>
      <translation>Não existe o método "{name}". Escolha entre: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Rules follow one objective, the first: {objective}.</source>
      <translation>As regras seguem um só objetivo, o primeiro: {objective}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Rules work from any starting level, so the decisions on those are left out.</source>
      <translation>As regras funcionam a partir de qualquer nível inicial; por isso as decisões sobre esses níveis ficam de fora.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Today these inlets open only when their tank is already below its limit, so they get new levels too: {ids}.</source>
      <translation>Hoje, estas entradas só abrem quando o reservatório já está abaixo do limite; por isso também recebem novos níveis: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/units.py" />
      <source>{id} cannot stop, so only a tank's level can govern it.</source>
      <translation>{id} não pode parar; por isso só pode ter comando pelo nível de um reservatório.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/skeleton_search.py" />
      <source>No pipes could be merged, so the search ran on the full network.</source>
      <translation>Nenhuma tubulação pôde ser agrupada; a busca usou a rede completa.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/skeleton_search.py" />
      <source>The search ran on a skeleton with {kept} of the {pipes} pipes. Under this plan its hourly tank levels are off by {error:.4f} {unit} on average. Every figure here is from the full network.</source>
      <translation>A busca usou uma rede simplificada, com {kept} das {pipes} tubulações. Neste plano, seus níveis horários de reservatório desviam em média {error:.4f} {unit}. Todos os números aqui vêm da rede completa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>On or off</source>
      <translation>Ligar ou desligar</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Speed (1 = full)</source>
      <translation>Rotação (1 = nominal)</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Open or shut</source>
      <translation>Abrir ou fechar</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Opening (% or °)</source>
      <translation>Abertura (% ou °)</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Production</source>
      <translation>Produção</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Start level</source>
      <translation>Nível inicial</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Triggers</source>
      <translation>Níveis de comando</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>A "{form}" curve needs {names}.</source>
      <translation>Uma curva "{form}" precisa de {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>A valve table needs two or more points, rising in opening, with K above 0.</source>
      <translation>A tabela de uma válvula precisa de dois ou mais pontos, com abertura crescente e K maior que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>The pump's head must fall as its flow rises, over three different points.</source>
      <translation>A altura manométrica deve cair com o aumento da vazão, em três pontos distintos.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Junction {id} lacks pressure, and goes without {value:.1f} m³ of water.</source>
      <translation>Falta pressão no nó {id}, que deixa de receber {value:.1f} m³ de água.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Valve {id} passes {value:.1f} {flow} less than it is set to at {time}.</source>
      <translation>A válvula {id} deixa passar {value:.1f} {flow} a menos que seu ajuste às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Valve {id} gives {value:.2f} {pressure} less than it is set to at {time}.</source>
      <translation>A válvula {id} fornece {value:.2f} {pressure} a menos que seu ajuste às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>The flows and the level of tank {id} disagree by {value:.0f} m³, so EPANET's results are wrong. Keep the tank below its maximum level, or put a junction between it and any reservoir or tank that feeds it.</source>
      <translation>As vazões e o nível do reservatório {id} divergem em {value:.0f} m³; por isso os resultados do EPANET estão errados. Mantenha o reservatório abaixo do nível máximo, ou coloque um nó entre ele e qualquer manancial ou reservatório que o alimente.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} is cut off from all water from {time}.</source>
      <translation>O nó {id} fica isolado de qualquer fonte de água a partir das {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Minimum pressure ({pressure})</source>
      <translation>Pressão mínima ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} below its minimum.</source>
      <translation>O nó {id} tem {value:.2f} {pressure} às {time}, {gap:.2f} abaixo do mínimo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Maximum pressure ({pressure})</source>
      <translation>Pressão máxima ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} above its maximum.</source>
      <translation>O nó {id} tem {value:.2f} {pressure} às {time}, {gap:.2f} acima do máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/kind.py" />
      <source>Starting and stopping</source>
      <translation>Partidas e paradas</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/kind.py" />
      <source>Running pumps</source>
      <translation>Bombas em operação</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Minimum velocity ({length}/s)</source>
      <translation>Velocidade mínima ({length}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} below its minimum.</source>
      <translation>A tubulação {id} tem {value:.2f} {length}/s às {time}, {gap:.2f} abaixo do mínimo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Maximum velocity ({length}/s)</source>
      <translation>Velocidade máxima ({length}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} above its maximum.</source>
      <translation>A tubulação {id} tem {value:.2f} {length}/s às {time}, {gap:.2f} acima do máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Minimum head ({length})</source>
      <translation>Altura manométrica mín. ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} below its range.</source>
      <translation>A bomba {id} recalca a {value:.2f} {length} às {time}, {gap:.2f} abaixo da sua faixa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Maximum head ({length})</source>
      <translation>Altura manométrica máx. ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} above its range.</source>
      <translation>A bomba {id} recalca a {value:.2f} {length} às {time}, {gap:.2f} acima da sua faixa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Minimum efficiency (%)</source>
      <translation>Rendimento mínimo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} is {value:.1f} % efficient at {time}, below its minimum of {bound:g} %.</source>
      <translation>A bomba {id} tem rendimento de {value:.1f} % às {time}, abaixo do mínimo de {bound:g} %.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} runs beyond the end of its curve, with {value:.0f} % of the curve's highest flow at {time}.</source>
      <translation>A bomba {id} opera além do fim da sua curva, com {value:.0f} % da maior vazão da curva às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} runs for {minutes:.0f} min without delivering water, from {time}.</source>
      <translation>A bomba {id} opera por {minutes:.0f} min sem recalcar água, a partir das {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The lowest level allowed does nothing for these tanks, since it is not above their minimum level: {ids}. It is a share of the maximum level. To keep water in store, set a reserve.</source>
      <translation>O menor nível permitido não tem efeito nestes reservatórios, pois não fica acima do nível mínimo deles: {ids}. Ele é uma fração do nível máximo. Para manter água armazenada, defina uma reserva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The highest level allowed cannot be kept by these tanks, since it is not above their minimum level: {ids}.</source>
      <translation>Estes reservatórios não conseguem respeitar o maior nível permitido, pois ele não fica acima do nível mínimo deles: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The reserve in hours does nothing for these tanks, since they supply no demand: {ids}.</source>
      <translation>A reserva em horas não tem efeito nestes reservatórios, pois eles não atendem a nenhum consumo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The reserve takes all that these tanks hold, or more, so they would have to stay full: {ids}.</source>
      <translation>A reserva ocupa toda a capacidade destes reservatórios, ou mais; eles teriam de ficar sempre cheios: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/sources.py" />
      <source>Source {id} gives {value:.0f} m³ in a day, above its limit of {bound:g}.</source>
      <translation>O manancial {id} fornece {value:.0f} m³ em um dia, acima do seu limite de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/sources.py" />
      <source>Source {id} gives {value:.0f} m³ in a day, below its least of {bound:g}.</source>
      <translation>O manancial {id} fornece {value:.0f} m³ em um dia, abaixo do seu mínimo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Most starts or closings a day</source>
      <translation>Máx. de partidas ou fechamentos por dia</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Most starts in the horizon</source>
      <translation>Máx. de partidas no horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} starts or opens {value:g} times, and its limit is {bound:g}.</source>
      <translation>{id} parte ou abre {value:g} vezes, e o limite é {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Shortest run (min)</source>
      <translation>Tempo mínimo ligada (min)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} runs for only {value:.0f} min, and its minimum is {bound:g}.</source>
      <translation>{id} opera por apenas {value:.0f} min, e o mínimo é {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Shortest rest (min)</source>
      <translation>Tempo mínimo parada (min)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} rests for only {value:.0f} min, and its minimum is {bound:g}.</source>
      <translation>{id} fica sem operar por apenas {value:.0f} min, e o mínimo é {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Unavailable hours</source>
      <translation>Horários indisponíveis</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>none; write as 18:00-21:00</source>
      <translation>nenhum; ex.: 18:00-21:00</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} is in use for {value:.0f} min while it is unavailable.</source>
      <translation>{id} fica em uso por {value:.0f} min enquanto está indisponível.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>Accept no worse than today</source>
      <translation>Aceitar não piorar</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>default: no</source>
      <translation>padrão: não</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>Where today's operation breaks a limit</source>
      <translation>Onde a operação atual viola um limite</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} needs both target_volume_pct and target_clock, or neither.</source>
      <translation>O reservatório {id} precisa de target_volume_pct e target_clock juntos, ou de nenhum dos dois.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} runs empty at {time}.</source>
      <translation>O reservatório {id} esvazia às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} fills to its maximum level at {time}.</source>
      <translation>O reservatório {id} enche até o topo às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Reserve (m³)</source>
      <translation>Reserva (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Reserve (hours of mean demand)</source>
      <translation>Reserva (horas de consumo médio)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its reserve.</source>
      <translation>O reservatório {id} cai a {value:.3f} {length} às {time}, {gap:.3f} abaixo da sua reserva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Fill to (% of the working volume)</source>
      <translation>Encher até (% do volume útil)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Be that full each day at</source>
      <translation>Atingir esse nível todo dia às</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>none; write as 06:00</source>
      <translation>nenhum; escreva como 06:00</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} is at {value:.3f} {length} at its target time, {gap:.3f} below its target.</source>
      <translation>O reservatório {id} está em {value:.3f} {length} na hora marcada, {gap:.3f} abaixo da meta.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Lowest level (% of the maximum)</source>
      <translation>Nível mínimo (% do topo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its operating range.</source>
      <translation>O reservatório {id} cai a {value:.3f} {length} às {time}, {gap:.3f} abaixo da sua faixa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Highest level (% of the maximum)</source>
      <translation>Nível máximo (% do topo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>May fill to the maximum</source>
      <translation>Pode encher até o topo</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>default: yes</source>
      <translation>padrão: sim</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} rises to {value:.3f} {length} at {time}, {gap:.3f} above its operating range.</source>
      <translation>O reservatório {id} sobe a {value:.3f} {length} às {time}, {gap:.3f} acima da sua faixa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>End level within (% of the maximum)</source>
      <translation>Tolerância do nível final (% do topo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} ends {value:.3f} {length} lower than it started.</source>
      <translation>O reservatório {id} termina {value:.3f} {length} abaixo do nível inicial.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} ends {value:.3f} {length} higher than it started.</source>
      <translation>O reservatório {id} termina {value:.3f} {length} acima do nível inicial.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Maximum water age (h)</source>
      <translation>Idade máxima da água (h)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Over weeks of this operation, the water at junction {id} grows {value:,.1f} h old, above {bound:,.1f} h.</source>
      <translation>Em semanas desta operação, a água no nó {id} chega a {value:,.1f} h de idade, acima de {bound:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>The water age at junction {id} is not known: EPANET cannot run this operation for weeks.</source>
      <translation>A idade da água no nó {id} não é conhecida: o EPANET não consegue simular esta operação por semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Least turnover (% a day)</source>
      <translation>Renovação mínima (% ao dia)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Tank {id} renews {value:.1f} % of its water in a day, below {bound:.1f} %.</source>
      <translation>O reservatório {id} renova {value:.1f} % da sua água por dia, abaixo de {bound:.1f} %.</translation>
    </message>
    <message>
      <location filename="../plugin/study/overrides.py" />
      <source>"{id}" gets no rules in this study, so no tank or junction can govern it.</source>
      <translation>"{id}" não recebe regras neste estudo; por isso não pode ter comando por nível ou pressão.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>"{key}" does not apply to a decision of kind "{kind}".</source>
      <translation>"{key}" não se aplica a uma decisão do tipo "{kind}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>The decision on {id} needs a min and a max.</source>
      <translation>A decisão sobre {id} precisa de min e max.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>The throttle {id} needs a curve.</source>
      <translation>A válvula de estrangulamento {id} precisa de uma curva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>Holidays are days of the horizon, numbered from 1.</source>
      <translation>Os feriados são dias do horizonte, numerados a partir de 1.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>A study needs at least one objective.</source>
      <translation>Um estudo precisa de pelo menos um objetivo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>{low_name} ({low:g}) is above {high_name} ({high:g}).</source>
      <translation>{low_name} ({low:g}) é maior que {high_name} ({high:g}).</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A limit names the node "{id}", which does not exist.</source>
      <translation>Um limite cita o nó "{id}", que não existe.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A limit names the link "{id}", which does not exist.</source>
      <translation>Um limite cita o trecho "{id}", que não existe.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Pump {name} is on two meters.</source>
      <translation>A bomba {name} está em dois medidores.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Two meters are named "{name}".</source>
      <translation>Dois medidores se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Only one meter can go without a list of pumps: it takes all the others.</source>
      <translation>Só um medidor pode ficar sem lista de bombas: ele fica com todas as outras.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The bill of {meter} differs by month, so the study needs its month.</source>
      <translation>A conta de {meter} varia conforme o mês; por isso o estudo precisa do seu mês.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The network has no reservoir "{id}".</source>
      <translation>A rede não tem o manancial "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The range decided for tank {id} must lie within {low:g} to {high:g}.</source>
      <translation>A faixa de decisão do reservatório {id} deve ficar entre {low:g} e {high:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The network has no tank or junction "{id}".</source>
      <translation>A rede não tem o reservatório ou nó "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A decision of kind "{kind}" does not suit {id}. Choose from: {kinds}.</source>
      <translation>Uma decisão do tipo "{kind}" não serve para {id}. Escolha entre: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The limit {name} does not apply to {id}.</source>
      <translation>O limite {name} não se aplica a {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The band "{name}" needs hours to apply on working days only.</source>
      <translation>O posto "{name}" precisa de horário para valer só em dias úteis.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>"{name}" is for working days only, so it cannot have weekend hours.</source>
      <translation>"{name}" vale só em dias úteis; por isso não pode ter horário de fim de semana.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>Months are numbered from 1 to 12.</source>
      <translation>Os meses são numerados de 1 a 12.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>Only one band can go without hours: it covers the rest of the day.</source>
      <translation>Só um posto pode ficar sem horário: ele cobre o resto do dia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The bands "{a}" and "{b}" overlap.</source>
      <translation>Os postos "{a}" e "{b}" se sobrepõem.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The bands leave some hours without a price. Add a band without hours for them.</source>
      <translation>Os postos deixam algumas horas sem preço. Adicione um posto sem horário para elas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>January</source>
      <translation>janeiro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>February</source>
      <translation>fevereiro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>March</source>
      <translation>março</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>April</source>
      <translation>abril</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>May</source>
      <translation>maio</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>June</source>
      <translation>junho</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>July</source>
      <translation>julho</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>August</source>
      <translation>agosto</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>September</source>
      <translation>setembro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>October</source>
      <translation>outubro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>November</source>
      <translation>novembro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>December</source>
      <translation>dezembro</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>"{text}" is not a holiday. Write the month and day, as in 12-25, or: {names}.</source>
      <translation>"{text}" não é um feriado. Escreva o mês e o dia, como em 12-25, ou: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Working days only</source>
      <translation>Só em dias úteis</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Weekend hours</source>
      <translation>Horário no fim de semana</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Months</source>
      <translation>Meses</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Network (TUSD) per kWh</source>
      <translation>TUSD por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price in the wet season</source>
      <translation>Preço no período úmido</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks (above kWh: price)</source>
      <translation>Faixas (acima de kWh: preço)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export price per kWh</source>
      <translation>Preço por kWh injetado</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>On a generator</source>
      <translation>Com gerador</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price per kW-month</source>
      <translation>Preço por kW·mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Excess, per kW-month</source>
      <translation>Ultrapassagem, por kW·mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Penalty tolerance (%)</source>
      <translation>Tolerância de ultrapassagem (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Penalty (times the price)</source>
      <translation>Multa (vezes o preço)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Smallest contract (kW)</source>
      <translation>Menor contrato (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks (above kW: price)</source>
      <translation>Faixas (acima de kW: preço)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet (% of past peak)</source>
      <translation>Demanda mínima (% do pico anterior)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet looks back (months)</source>
      <translation>Pico anterior: meses para trás</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet counts months</source>
      <translation>Pico anterior: meses que contam</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Past peak (kW)</source>
      <translation>Pico anterior (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Flag per kWh</source>
      <translation>Bandeira por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Taxes within the bill (%)</source>
      <translation>Tributos por dentro (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>ICMS (%)</source>
      <translation>ICMS (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Excess reactive energy, per kWh</source>
      <translation>Energia reativa excedente, por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Fixed charges a month</source>
      <translation>Encargos fixos por mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Minimum kWh a month</source>
      <translation>Mínimo de kWh por mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Minimum bill a month</source>
      <translation>Conta mínima por mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Metering interval (min)</source>
      <translation>Intervalo de integração (min)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Holidays (month-day)</source>
      <translation>Feriados (mês-dia)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks of energy are</source>
      <translation>As faixas de energia são em</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Each hourly price holds for (min)</source>
      <translation>Cada preço horário vale por (min)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Bought ahead (kW, all day)</source>
      <translation>Energia contratada (kW médios)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Bought ahead, per kWh</source>
      <translation>Energia contratada, por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export earns the hourly prices</source>
      <translation>A injeção recebe os preços horários</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export earns credits (% of the price)</source>
      <translation>A injeção gera créditos (% do preço)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Offered only below (kW)</source>
      <translation>Disponível só abaixo de (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Offered only below (kV)</source>
      <translation>Disponível só abaixo de (kV)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Power factor</source>
      <translation>Fator de potência</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Supply voltage (kV)</source>
      <translation>Tensão de fornecimento (kV)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Other loads (kW)</source>
      <translation>Outras cargas (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Solar power (kW)</source>
      <translation>Geração solar (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Solar power by month (%)</source>
      <translation>Geração solar por mês (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price per m³</source>
      <translation>Preço por m³</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>At most (m³ a day)</source>
      <translation>No máximo (m³ por dia)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>At least (m³ a day)</source>
      <translation>No mínimo (m³ por dia)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>kWh a month</source>
      <translation>kWh por mês</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>kWh for each kW of peak</source>
      <translation>kWh por kW de demanda máxima</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Network use (TUSD)</source>
      <translation>Uso da rede (TUSD)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Energy in higher blocks</source>
      <translation>Energia nas faixas superiores</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Credit for exported energy</source>
      <translation>Crédito da energia injetada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand charge</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess demand</source>
      <translation>Ultrapassagem de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Penalty for passing the contract</source>
      <translation>Multa por ultrapassagem</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand ratchet</source>
      <translation>Demanda mínima pelo pico anterior</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand in higher blocks</source>
      <translation>Demanda nas faixas superiores</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess reactive demand</source>
      <translation>Demanda reativa excedente</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess reactive energy</source>
      <translation>Energia reativa excedente</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Tariff flag</source>
      <translation>Bandeira tarifária</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Energy bought ahead, less its hourly value</source>
      <translation>Energia contratada, menos seu valor horário</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Minimum energy</source>
      <translation>Custo de disponibilidade</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Taxes</source>
      <translation>Tributos</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Fixed charges</source>
      <translation>Encargos fixos</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Exported energy</source>
      <translation>Energia injetada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Minimum bill</source>
      <translation>Conta mínima</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Stored water</source>
      <translation>Água armazenada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Water</source>
      <translation>Água</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Example prices. Enter those on your own electricity bill.</source>
      <translation>Preços de exemplo. Informe os da sua fatura de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Prices in R$ from Almeida (2001). Enter those on your own electricity bill.</source>
      <translation>Preços em R$ de Almeida (2001). Informe os da sua fatura de energia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Flat</source>
      <translation>Preço único</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Time of use</source>
      <translation>Por horário de uso</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>night</source>
      <translation>noite</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>day</source>
      <translation>dia</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, conventional</source>
      <translation>Brasil, convencional</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, green</source>
      <translation>Brasil, verde</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, blue</source>
      <translation>Brasil, azul</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>As the energy price (TE), enter that of your contract.</source>
      <translation>Como preço da energia (TE), informe o do seu contrato.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, group B</source>
      <translation>Brasil, grupo B</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, group B, white</source>
      <translation>Brasil, grupo B, branca</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, free market, green</source>
      <translation>Brasil, mercado livre, verde</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, free market, blue</source>
      <translation>Brasil, mercado livre, azul</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>A tariff has your prices for the dry season, but still those of 2001 for the wet season, so its yearly cost is too low. Clear its wet-season prices.</source>
      <translation>Uma tarifa tem os seus preços para o período seco, mas ainda os de 2001 para o período úmido; por isso seu custo anual sai baixo demais. Apague os preços do período úmido.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/clock_changes.py" />
      <source>The time zone "{name}" is not known here. Write it as UTC-3 or UTC+1.</source>
      <translation>O fuso horário "{name}" não é conhecido aqui. Escreva-o como UTC-3 ou UTC+1.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>It is not clear whether each time begins or ends its period.</source>
      <translation>Não está claro se cada horário inicia ou encerra seu período.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Each time is read as the end of its period.</source>
      <translation>Cada horário é lido como o fim do seu período.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>A day has {n} prices, which is more than 24 hours of {step} minutes.</source>
      <translation>Um dia tem {n} preços, o que passa de 24 horas em passos de {step} minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The file has {n} prices and no times. How many minutes is each for?</source>
      <translation>O arquivo tem {n} preços e nenhum horário. Por quantos minutos vale cada um?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The prices repeat their shape every 24 rows, so each is an hour.</source>
      <translation>Os preços repetem seu perfil a cada 24 linhas; por isso cada um vale por uma hora.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Prices must fill whole days, with {day} prices a day. There are {n}.</source>
      <translation>Os preços devem completar dias inteiros, com {day} preços por dia. Há {n}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times are in {zone}. If your clock differs, set the time zone.</source>
      <translation>Os horários estão em {zone}. Se o seu horário for outro, defina o fuso horário.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times cannot be moved to another zone: the file lacks its zone or dates.</source>
      <translation>Não é possível converter os horários para outro fuso: o arquivo não informa o fuso ou as datas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times were moved to {zone}.</source>
      <translation>Os horários foram convertidos para {zone}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Prices for several days must begin at midnight.</source>
      <translation>Preços para vários dias devem começar à meia-noite.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The rows have more cells than the headings. Separate them with ;.</source>
      <translation>As linhas têm mais células que o cabeçalho. Separe-as com ;.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>It is not clear which column holds the prices.</source>
      <translation>Não está claro qual coluna contém os preços.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>These columns are not read: {names}.</source>
      <translation>Estas colunas não são lidas: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>No prices were found. Give one price for each hour, from midnight.</source>
      <translation>Nenhum preço foi encontrado. Informe um preço para cada hora, a partir da meia-noite.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The file names no regions.</source>
      <translation>O arquivo não indica regiões.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The file holds several regions.</source>
      <translation>O arquivo contém várias regiões.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The file's step is {step} minutes, not {answer}.</source>
      <translation>O passo do arquivo é de {step} minutos, não {answer}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The rows are in several units. Write them all in one.</source>
      <translation>As linhas estão em várias unidades. Escreva todas na mesma.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>It is not clear whether the dates begin with the day or with the month.</source>
      <translation>Não está claro se as datas começam pelo dia ou pelo mês.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The date is read with the day before the month.</source>
      <translation>A data é lida com o dia antes do mês.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>Line {line}: there is no such date.</source>
      <translation>Linha {line}: essa data não existe.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>none in the file</source>
      <translation>nenhuma no arquivo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Lowest price</source>
      <translation>Menor preço</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Highest price</source>
      <translation>Maior preço</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>{price:.6g} per kWh, at {time}</source>
      <translation>{price:.6g} por kWh, às {time}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/time_columns.py" />
      <source>The days run backwards and have no hours. Add a column of hours.</source>
      <translation>Os dias estão em ordem inversa e não têm horas. Acrescente uma coluna de horas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/time_columns.py" />
      <source>Line {line}: "{cell}" cannot be read as a date or a time.</source>
      <translation>Linha {line}: não é possível ler "{cell}" como data ou horário.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>cents per kWh</source>
      <translation>centavos por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>per MWh</source>
      <translation>por MWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The unit of the prices is not clear. They run from {low:g} to {high:g}.</source>
      <translation>A unidade dos preços não está clara. Eles vão de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file says {stated}, but {chosen} was chosen.</source>
      <translation>O arquivo indica "{stated}", mas foi escolhido "{chosen}".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file names no unit. In this layout, {publisher} uses the unit "{unit}".</source>
      <translation>O arquivo não indica a unidade. Neste formato, {publisher} usa a unidade "{unit}".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file names no unit. Prices of this size are taken as per kWh.</source>
      <translation>O arquivo não indica a unidade. Preços dessa ordem de grandeza são lidos como por kWh.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>Line {line}: "{cell}" is not a price, or not written like the others.</source>
      <translation>Linha {line}: "{cell}" não é um preço ou não está escrito como os outros.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>Line {line}: "{cell}" can be read in two ways. Which is the decimal mark?</source>
      <translation>Linha {line}: "{cell}" pode ser lido de duas formas. Qual é o separador decimal?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The times are not 5, 15, 30 or 60 minutes apart.</source>
      <translation>Os horários não estão a cada 5, 15, 30 ou 60 minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>Prices for 5 minutes were averaged over 15.</source>
      <translation>Os preços de 5 minutos foram convertidos em médias de 15.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The times are in UTC and begin at {time}. Which is your time zone?</source>
      <translation>Os horários estão em UTC e começam às {time}. Qual é o seu fuso horário?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The 24 hours begin at {time}. Each price is placed at its time of one day.</source>
      <translation>As 24 horas começam às {time}. Cada preço é colocado no seu horário, em um único dia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The number of days must be a whole number, 1 or more.</source>
      <translation>O número de dias deve ser inteiro, 1 ou mais.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The file has no dates to choose from.</source>
      <translation>O arquivo não tem datas para escolher.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has no prices.</source>
      <translation>{day} não tem preços.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The prices stop after {day}, since the next day is not whole.</source>
      <translation>Os preços param depois de {day}, pois o dia seguinte não está completo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The file does not hold the whole of {day}.</source>
      <translation>O arquivo não contém o dia inteiro: {day}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>Days asked for: {count}. Whole days in a row in the file: {n}.</source>
      <translation>Dias pedidos: {count}. Dias inteiros seguidos no arquivo: {n}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}: the times are in several zones.</source>
      <translation>{day}: os horários estão em vários fusos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}, {time}: lines {first} and {second} both give a price.</source>
      <translation>{day}, {time}: tanto a linha {first} quanto a {second} dão um preço.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}, {time}: the price is missing.</source>
      <translation>{day}, {time}: falta o preço.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has 25 hours. The two hours from {time} are averaged.</source>
      <translation>{day} tem 25 horas. Usa-se a média das duas horas que começam às {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has 23 hours. The hour from {time} repeats the one beside it.</source>
      <translation>{day} tem 23 horas. A hora que começa às {time} repete a hora vizinha.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/statement.py" />
      <source>hourly</source>
      <translation>preço horário</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A demand price cannot be negative.</source>
      <translation>O preço da demanda não pode ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A past peak counts only under a ratchet. Give the ratchet's share too.</source>
      <translation>O pico anterior só conta com uma demanda mínima. Informe também o percentual dela.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Every demand window needs a name.</source>
      <translation>Toda janela de demanda precisa de um nome.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Tax rates cannot be negative, and must add up to less than 100 %.</source>
      <translation>As alíquotas não podem ser negativas e devem somar menos de 100 %.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Give one flag for the whole year, or one for each of the 12 months.</source>
      <translation>Informe uma bandeira para o ano todo, ou uma para cada um dos 12 meses.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Two bands have the same name.</source>
      <translation>Dois postos têm o mesmo nome.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Two demand charges have the same name.</source>
      <translation>Duas cobranças de demanda têm o mesmo nome.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Exported energy earns either a price or credits. Give only one of them.</source>
      <translation>A energia injetada recebe um preço ou gera créditos. Informe só um dos dois.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Prices may change every 15, 30 or 60 minutes.</source>
      <translation>Os preços podem mudar a cada 15, 30 ou 60 minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A tariff needs bands or hourly prices.</source>
      <translation>Uma tarifa precisa de postos ou de preços horários.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Energy that is bought ahead needs both its power and its price.</source>
      <translation>A energia contratada precisa da potência e do preço.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>There are no hourly prices at which to settle or to export energy.</source>
      <translation>Não há preços horários para liquidar ou injetar energia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>"{text}" is not a month such as 2026-03.</source>
      <translation>"{text}" não é um mês como 2026-03.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>The bill of {month} needs its kWh, its kW or its amount.</source>
      <translation>A conta de {month} precisa dos kWh, dos kW ou do valor.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Solar power needs a value for each hour of the day.</source>
      <translation>A geração solar precisa de um valor para cada hora do dia.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Give the share of solar power for each of the 12 months, or for none.</source>
      <translation>Informe o percentual de geração solar para cada um dos 12 meses, ou para nenhum.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Each tariff to compare needs a name of its own.</source>
      <translation>Cada tarifa a comparar precisa de um nome próprio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>{name} needs one value, or 24 for each day, and has {count}.</source>
      <translation>{name} precisa de um valor, ou de 24 para cada dia, e tem {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>{name} cannot be negative.</source>
      <translation>{name} não pode ter valor negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Each block must begin above the one before it.</source>
      <translation>Cada faixa deve começar acima da anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It has no "energyratestructure", so it is not a rate of the URDB.</source>
      <translation>Não tem "energyratestructure"; por isso não é uma tarifa do URDB.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Period {number}</source>
      <translation>Período {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It holds {count} rates. Download one alone, or give its label: {labels}.</source>
      <translation>Contém {count} tarifas. Baixe uma só, ou informe seu rótulo: {labels}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>A period of "{key}" has no price.</source>
      <translation>Um período de "{key}" não tem preço.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>A block that is not the last has no "max".</source>
      <translation>Uma faixa que não é a última não tem "max".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Blocks that are measured in {units} cannot be billed.</source>
      <translation>Não é possível faturar faixas medidas em {units}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"{key}" needs 12 rows of 24 periods, numbered from 0.</source>
      <translation>"{key}" precisa de 12 linhas de 24 períodos, numerados a partir de 0.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Demand {number}</source>
      <translation>Demanda {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"flatdemandmonths" needs 12 periods, numbered from 0.</source>
      <translation>"flatdemandmonths" precisa de 12 períodos, numerados a partir de 0.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Monthly demand {number}</source>
      <translation>Demanda mensal {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"lookbackpercent" is a share from 0 to 1.</source>
      <translation>"lookbackpercent" é uma fração de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"{key}" is in {unit}, which cannot be billed.</source>
      <translation>"{key}" está em {unit}, o que não é possível faturar.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It charges for the demand at the grid's own peak, whose time is not known.</source>
      <translation>Cobra a demanda no pico do próprio sistema elétrico, cujo horário não se conhece.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It prices demand in {unit}, and only kW can be billed.</source>
      <translation>Cobra a demanda em {unit}, e só é possível faturar kW.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>From the URDB, which lists no taxes or holidays.</source>
      <translation>Do URDB, que não traz impostos nem feriados.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>The rate ends on {date}.</source>
      <translation>A tarifa termina em {date}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Not imported: {keys}.</source>
      <translation>Não importado: {keys}.</translation>
    </message>
  </context>
</TS>
