<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>PumpPlanner</name>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>No source can refill these tanks: {ids}. They give {volume:,.0f} m³ a day.</source>
      <translation>Ninguna fuente puede volver a llenar estos tanques: {ids}. Entregan {volume:,.0f} m³ al día.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>The zone of {tanks} needs {need:,.0f} m³ a day, and its pumps ({ids}) can give {given:,.0f} m³, running all the time that they may.</source>
      <translation>La zona de {tanks} necesita {need:,.0f} m³ al día, y sus bombas ({ids}) pueden entregar {given:,.0f} m³, funcionando todo el tiempo permitido.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>The zone of {tanks} needs {need:,.0f} m³ a day, and its inlets ({ids}) can give {given:,.0f} m³, with all pumps running.</source>
      <translation>La zona de {tanks} necesita {need:,.0f} m³ al día, y sus entradas ({ids}) pueden entregar {given:,.0f} m³, con todas las bombas en marcha.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Of that need, {volume:,.0f} m³ go on to other zones.</source>
      <translation>De esa necesidad, {volume:,.0f} m³ siguen hacia otras zonas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Tank {id} is too high to fill. Its lowest allowed level is at {floor:,.1f} {length}, and with all pumps running the mean head at its inlet is {head:,.1f} {length}.</source>
      <translation>El tanque {id} está demasiado alto para llenarse. Su nivel más bajo permitido está en la cota {floor:,.1f} {length} y, con todas las bombas en marcha, la altura piezométrica media en su entrada es {head:,.1f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Keeping that level takes {volume:,.0f} m³ a day more than arrives.</source>
      <translation>Mantener ese nivel exige {volume:,.0f} m³ al día más de lo que llega.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>These tanks of its zone cannot be filled either: {ids}.</source>
      <translation>Tampoco se pueden llenar estos tanques de su zona: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/capacity.py" />
      <source>Tank {id} ({volume:,.0f} m³) is down to its lowest allowed level for {hours:.1f} h a day, even with all pumps running. It does not store enough for the hours of high demand.</source>
      <translation>El tanque {id} ({volume:,.0f} m³) queda en su nivel más bajo permitido {hours:.1f} h al día, aun con todas las bombas en marcha. No almacena lo suficiente para las horas de mayor demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Tanks that run empty: {ids}.</source>
      <translation>Tanques que se vacían: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Tanks that cannot keep their reserve: {ids}.</source>
      <translation>Tanques que no pueden mantener su reserva: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/case.py" />
      <source>Junctions that lack pressure: {ids}.</source>
      <translation>Nudos con falta de presión: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>A control of {link} waits for level {level:.1f} {length} in tank {tank}, which can only be between {low:.1f} and {high:.1f} {length}. It never acts.</source>
      <translation>Un control de {link} espera el nivel {level:.1f} {length} en el tanque {tank}, que solo puede estar entre {low:.1f} y {high:.1f} {length}. Nunca actúa.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>The controls of these links have the same fault: {ids}.</source>
      <translation>Los controles de estas líneas tienen el mismo defecto: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/control_faults.py" />
      <source>The model gives pumps up to {speed:g} times their normal speed: {ids}. A speed is a ratio: write 0.8 for 80 %.</source>
      <translation>El modelo da a estas bombas hasta {speed:g} veces su velocidad nominal: {ids}. La velocidad es relativa: escriba 0.8 para el 80 %.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>EPANET cannot solve the network at {time}, even with tanks that never run empty. Look for valves that work against each other, and for extreme values.</source>
      <translation>EPANET no logra resolver la red a las {time}, ni con tanques que nunca se vacían. Busque válvulas que actúen una contra otra y valores extremos.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>The cause is not known: EPANET cannot finish a run with all pumps running.</source>
      <translation>Se desconoce la causa: EPANET no logra terminar una simulación con todas las bombas en marcha.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>"Accept no worse than today" is not enough here.</source>
      <translation>Aquí no basta con "Aceptar si no empeora lo actual".</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/diagnosis.py" />
      <source>The study has "Accept no worse than today" set here.</source>
      <translation>Aquí el estudio tiene la opción "Aceptar si no empeora lo actual".</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>These results have no water age. Ask for them with age=True.</source>
      <translation>Estos resultados no tienen la edad del agua. Pídalos con age=True.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>The results are for 0 to {end:,} s from the start, not for {time:,.0f} s.</source>
      <translation>Los resultados van de 0 a {end:,} s desde el inicio, y no incluyen {time:,.0f} s.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>EPANET cannot solve all of this run. Mend that first; the diagnosis may help.</source>
      <translation>EPANET no resuelve toda esta simulación. Corríjalo primero; el diagnóstico puede ayudar.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>There is no node {id}.</source>
      <translation>No hay ningún nudo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/elements.py" />
      <source>There is no link {id}.</source>
      <translation>No hay ninguna línea {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Size this main</source>
      <translation>Dimensionar esta conducción</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Size the tank or pump</source>
      <translation>Dimensionar el tanque o la bomba</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Accept today's shortfall here</source>
      <translation>Aceptar aquí el déficit actual</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Check these elements in the model</source>
      <translation>Revisar estos elementos en el modelo</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Let a plan decide these pumps</source>
      <translation>Dejar que un plan decida estas bombas</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>The diagnosis found no problem.</source>
      <translation>El diagnóstico no encontró problemas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Diagnosis. Warnings: {count}.</source>
      <translation>Diagnóstico. Advertencias: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Diagnosis. Obstacles to a plan: {blocking}. Warnings: {count}.</source>
      <translation>Diagnóstico. Obstáculos para un plan: {blocking}. Advertencias: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Obstacle: {text}</source>
      <translation>Obstáculo: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>Warning: {text}</source>
      <translation>Advertencia: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/finding.py" />
      <source>and {count} more</source>
      <translation>y {count} más</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>There is no junction {id}.</source>
      <translation>No hay ningún nudo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>The residual pressure must be 0 or more.</source>
      <translation>La presión residual debe ser 0 o más.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/fire_flow.py" />
      <source>The model's demand multiplier must be above 0.</source>
      <translation>El multiplicador de demanda del modelo debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>These are not IDs of the model, and are left out: {ids}.</source>
      <translation>Estos no son ID del modelo, y se omiten: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table has no measurement of this model.</source>
      <translation>La tabla no tiene ninguna medición de este modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Empty cells, left out: {count:,}.</source>
      <translation>Celdas vacías, omitidas: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line} has more cells than there are headings.</source>
      <translation>La línea {line} tiene más celdas que encabezados.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table needs a row of headings with "time", and measurements below it. Give a column for each element, such as "J12 pressure (m)", or the columns "id" and "value".</source>
      <translation>La tabla necesita una fila de encabezados con "hora", y las mediciones debajo. Dé una columna a cada elemento, como "J12 presión (m)", o las columnas "id" y "valor".</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not a time such as 14:30 or 2025-03-10 14:30.</source>
      <translation>Línea {line}: "{cell}" no es una hora como 14:30 o 2025-03-10 14:30.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The table has dates but no times of day.</source>
      <translation>La tabla tiene fechas, pero no horas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Some dates are missing, or are no days of the calendar.</source>
      <translation>Algunas fechas faltan, o no existen en el calendario.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not pressure, flow or level.</source>
      <translation>Línea {line}: "{cell}" no es presión, caudal ni nivel.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>{id} does not suit its measurement. A pressure is at a junction, a level in a tank, and a flow in a pipe, pump or valve.</source>
      <translation>{id} no corresponde a su medición. La presión es en un nudo, el nivel en un depósito, y el caudal en una tubería, bomba o válvula.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>{id} is both a node and a link. Say whether it is a pressure, a flow or a level.</source>
      <translation>{id} es un nudo y también una línea. Indique si es presión, caudal o nivel.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>The unit "{unit}" of {id} is not known. Use one of: {units}.</source>
      <translation>No se conoce la unidad "{unit}" de {id}. Use una de estas: {units}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>Line {line}: "{cell}" is not a number.</source>
      <translation>Línea {line}: "{cell}" no es un número.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurement_file.py" />
      <source>At {id}, "{cell}" is read as {value:g}: its mark is taken as a decimal mark.</source>
      <translation>En {id}, "{cell}" se lee como {value:g}: su separador se toma como decimal.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>No measurement lies within the simulated hours.</source>
      <translation>Ninguna medición cae dentro de las horas simuladas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>Measurements from outside the {hours:g} h that are simulated: {count:,}. They are compared as if those hours repeated.</source>
      <translation>Mediciones fuera de las {hours:g} h simuladas: {count:,}. Se comparan como si esas horas se repitieran.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>Measurements outside the simulated hours, left out: {count:,}.</source>
      <translation>Mediciones fuera de las horas simuladas, omitidas: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/measurements.py" />
      <source>The flow in {id} is measured the other way. In the model it is positive from the link's start node to its end node.</source>
      <translation>El caudal en {id} se midió en sentido contrario. En el modelo es positivo del nudo inicial al nudo final de la línea.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>{id} ({hours:.1f} h a day)</source>
      <translation>{id} ({hours:.1f} h al día)</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>Pumps that are shut for the whole run: {ids}.</source>
      <translation>Bombas paradas durante toda la simulación: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>Pumps that today's controls run too little or too late: {ids}.</source>
      <translation>Bombas que los controles actuales hacen funcionar muy poco o demasiado tarde: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>More pumping ends the shortage, so a plan may cost more than today.</source>
      <translation>Bombear más elimina el déficit, así que un plan puede costar más que hoy.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/operating_faults.py" />
      <source>More pumping ends the shortage, but the study does not decide these pumps.</source>
      <translation>Bombear más elimina el déficit, pero el estudio no decide estas bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails at the worst time, {time}, supply lasts {length}. Then these junctions lose their water: {ids}.</source>
      <translation>Si falla la energía en el peor momento, a las {time}, el suministro dura {length}. Después, estos nudos se quedan sin agua: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails, supply lasts for more than {hours:.0f} h.</source>
      <translation>Si se corta la energía, el suministro dura más de {hours:.0f} h.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>Tank {id} is empty at {time}, so it holds nothing for a power failure.</source>
      <translation>El tanque {id} está vacío a las {time}, así que no tiene reserva para un corte de energía.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>If the power fails at the worst time, {time}, supply lasts {length}. Then tank {id} is empty.</source>
      <translation>Si falla la energía en el peor momento, a las {time}, el suministro dura {length}. Después, el tanque {id} queda vacío.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>No tank can supply these junctions, so they lose water at once: {ids}.</source>
      <translation>Ningún tanque puede abastecer estos nudos, así que se quedan sin agua de inmediato: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/power_failure.py" />
      <source>For the others: {text}</source>
      <translation>Para los demás: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>These junctions lie too high for the minimum pressure: {ids}. Junction {id}, at {elevation:,.1f} {length}, gets at most {most:,.1f} {pressure} and needs {least:g}.</source>
      <translation>Estos nudos están demasiado altos para la presión mínima: {ids}. El nudo {id}, en la cota {elevation:,.1f} {length}, recibe como máximo {most:,.1f} {pressure} y necesita {least:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>These junctions lack pressure at some hours, today and with all pumps running: {ids}. Junction {id} falls to {value:,.1f} {pressure} at {time}, and needs {least:g}.</source>
      <translation>A estos nudos les falta presión en algunas horas, hoy y con todas las bombas en marcha: {ids}. El nudo {id} baja a {value:,.1f} {pressure} a las {time} y necesita {least:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pressures.py" />
      <source>With the tanks full and the pumps off they have enough, so a plan may avoid it.</source>
      <translation>Con los tanques llenos y las bombas paradas la presión alcanza, así que un plan quizá lo evite.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/profile.py" />
      <source>A profile needs at least two different nodes.</source>
      <translation>Un perfil necesita al menos dos nudos distintos.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/profile.py" />
      <source>No path joins {start} and {end}.</source>
      <translation>Ningún camino une {start} con {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} keeps running when its water has nowhere to go. It has a constant power and no curve, so its lift rises to {lift:,.0f} {length}.</source>
      <translation>La bomba {id} sigue en marcha cuando el agua no tiene adónde ir. Tiene potencia constante y no tiene curva, así que su altura sube a {lift:,.0f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} works near shut-off for {hours:.1f} h a day: it gives {rate:,.1f} {flow}, and the middle of its curve is at {middle:,.1f} {flow}.</source>
      <translation>La bomba {id} trabaja cerca del caudal nulo {hours:.1f} h al día: entrega {rate:,.1f} {flow}, y el centro de su curva está en {middle:,.1f} {flow}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>Pump {id} works beyond the end of its curve: it gives {rate:,.1f} {flow}, and its curve ends at {last:,.1f} {flow}. Its head and its energy there are a guess.</source>
      <translation>La bomba {id} trabaja más allá del final de su curva: entrega {rate:,.1f} {flow}, y la curva termina en {last:,.1f} {flow}. Allí, su altura y su energía son una suposición.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_duty.py" />
      <source>These pumps do the same: {ids}.</source>
      <translation>Lo mismo ocurre con estas bombas: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/pump_points.py" />
      <source>There is no pump {id}.</source>
      <translation>No hay ninguna bomba {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Pressure</source>
      <translation>Presión</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Hydraulic head</source>
      <translation>Carga hidráulica</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Water age</source>
      <translation>Edad del agua</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Flow</source>
      <translation>Caudal</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Velocity</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Head loss</source>
      <translation>Pérdida de carga</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Unit head loss</source>
      <translation>Pérdida de carga unitaria</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>There is no result named {name}.</source>
      <translation>No hay ningún resultado llamado {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Closed</source>
      <translation>Cerrada</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Open</source>
      <translation>Abierta</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/quantities.py" />
      <source>Active</source>
      <translation>Activa</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Pumped water runs back down through {ids}, to a reservoir or to the suction side: {volume:,.0f} m³ a day. The pumps that lift it: {pumps}.</source>
      <translation>El agua bombeada regresa por {ids}, a un embalse o a la aspiración: {volume:,.0f} m³ al día. Bombas que la elevan: {pumps}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Closing that way ends the shortage. Is a closed valve missing in the model?</source>
      <translation>Cerrar ese paso elimina el déficit. ¿Falta una válvula cerrada en el modelo?</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Valves hold the water back: {ids}. The head loss is up to {loss:.4g} {length}.</source>
      <translation>Hay válvulas que restringen el paso del agua: {ids}. La pérdida de carga llega a {loss:.4g} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>Opening them ends the shortage. Check their settings and their controls.</source>
      <translation>Abrirlas elimina el déficit. Revise sus consignas y sus controles.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>This main is the bottleneck: {ids}. Pipe {id} ({diameter:g} {diameter_unit}) loses {loss:.4g} {length} of head over {distance:,.0f} {length}, at {rate:,.1f} {flow}.</source>
      <translation>Esta conducción es el cuello de botella: {ids}. La tubería {id} ({diameter:g} {diameter_unit}) pierde {loss:.4g} {length} de carga en {distance:,.0f} {length}, con {rate:,.1f} {flow}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/restrictions.py" />
      <source>With a wider main and the pumps running, the shortage ends.</source>
      <translation>Con una conducción de mayor diámetro y las bombas en marcha, el déficit desaparece.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>No pipe joins these junctions to a reservoir or a tank, so EPANET cannot run the model: {ids}. Connect them or delete them.</source>
      <translation>Ninguna tubería une estos nudos a un embalse o un tanque, así que EPANET no puede simular el modelo: {ids}. Conéctelos o elimínelos.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>These junctions have demand, but no water can reach them: {ids}.</source>
      <translation>Estos nudos tienen demanda, pero el agua no puede llegar a ellos: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/sources.py" />
      <source>The links that lead there are closed, or point the other way: {ids}.</source>
      <translation>Las líneas que llevan allí están cerradas o en sentido contrario: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts empty, at {level:,.2f} {length}.</source>
      <translation>El tanque {id} empieza vacío, con {level:,.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, below its reserve of {floor:,.2f} {length}.</source>
      <translation>El tanque {id} empieza con {level:,.2f} {length}, por debajo de su reserva de {floor:,.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, and falls to {floor:,.2f} {length} before the pumps can raise it.</source>
      <translation>El tanque {id} empieza con {level:,.2f} {length} y baja a {floor:,.2f} {length} antes de que las bombas puedan subir el nivel.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>These tanks start too low as well: {ids}.</source>
      <translation>Estos tanques también empiezan con un nivel demasiado bajo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>Tank {id} starts at {level:,.2f} {length}, but with all pumps running it comes back only to {reach:,.2f} {length}. A timetable must end as high as it starts.</source>
      <translation>El tanque {id} empieza con {level:,.2f} {length}, pero con todas las bombas en marcha solo vuelve a {reach:,.2f} {length}. Una programación horaria debe terminar con el nivel tan alto como al inicio.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/start_levels.py" />
      <source>These tanks do not come back either: {ids}.</source>
      <translation>Estos tanques tampoco recuperan su nivel: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/analysis/water_age.py" />
      <source>The days to run must be from {low} to {high}.</source>
      <translation>Los días a simular deben ser de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No customer lies within {distance} of the network. Check the distance, and the coordinate systems of both.</source>
      <translation>Ningún usuario está a menos de {distance} de la red. Revise la distancia y el sistema de coordenadas de ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No customer has this category.</source>
      <translation>Ningún usuario tiene esta categoría.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>Losses</source>
      <translation>Pérdidas</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>Give the allocation a name of letters, digits and blanks.</source>
      <translation>Dé a la asignación un nombre con letras, cifras y espacios.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The losses must be at least 0 and below 100 % of the supply.</source>
      <translation>Las pérdidas deben ser al menos 0 y menores que el 100 % del suministro.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The greatest distance must be above zero.</source>
      <translation>La distancia máxima debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>The model has no pattern "{name}".</source>
      <translation>El modelo no tiene el patrón "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>No open pipe is narrow enough to have customers.</source>
      <translation>Ninguna tubería abierta tiene un diámetro tan pequeño como para tener usuarios.</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>{share:.0f} % is within reach</source>
      <translation>{share:.0f} % está al alcance</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>{flow:.3g} {unit}, about {distance} away</source>
      <translation>{flow:.3g} {unit}, a unos {distance}</translation>
    </message>
    <message>
      <location filename="../plugin/building/allocation.py" />
      <source>With pattern {id} and the demand multiplier, it is {mean:.3g} times as much.</source>
      <translation>Con el patrón {id} y el factor de demanda, es {mean:.3g} veces el consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/building/build.py" />
      <source>The tolerance must not be negative.</source>
      <translation>La tolerancia no puede ser negativa.</translation>
    </message>
    <message>
      <location filename="../plugin/building/build.py" />
      <source>The layers hold no pipes to build from. Check the selection.</source>
      <translation>Las capas no tienen tuberías para construir la red. Revise la selección.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>No feature of {layer} has a place and a usable number. Check the field.</source>
      <translation>Ningún objeto de {layer} tiene posición y un número utilizable. Revise el campo.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>Choose a field of consumption or of population, but not both.</source>
      <translation>Elija un campo de consumo o de población, pero no ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/building/customers.py" />
      <source>Give the consumption of one person, above zero.</source>
      <translation>Indique la dotación por persona, mayor que cero.</translation>
    </message>
    <message>
      <location filename="../plugin/building/devices.py" />
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>away from the supply</source>
      <translation>alejándose de la fuente</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>as the pipes are drawn</source>
      <translation>como están dibujadas las tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/building/directions.py" />
      <source>nothing shows it</source>
      <translation>nada lo indica</translation>
    </message>
    <message>
      <location filename="../plugin/building/draft.py" />
      <source>Node {id} has no place on the map. Give it one first.</source>
      <translation>El nudo {id} no tiene posición en el mapa. Dele una primero.</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Bottom elevation</source>
      <translation>Cota de fondo</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>Total head</source>
      <translation>Altura total</translation>
    </message>
    <message>
      <location filename="../plugin/building/elevations.py" />
      <source>{field}: the ground level, {level}</source>
      <translation>{field}: la cota del terreno, {level}</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>To repair before the model can run</source>
      <translation>Por corregir para poder simular el modelo</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: no pipe within the tolerance</source>
      <translation>Excluidos: ninguna tubería dentro de la tolerancia</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: customers too far from the network</source>
      <translation>Excluidos: usuarios demasiado lejos de la red</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: consumption empty or unusable</source>
      <translation>Excluidos: consumo vacío o inutilizable</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: no usable geometry</source>
      <translation>Excluidos: sin geometría utilizable</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No elevation is known, so 0 was taken</source>
      <translation>Ninguna cota conocida; se tomó 0</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Unusual value, kept: check it and its unit</source>
      <translation>Valor inusual, conservado: revíselo y su unidad</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Length from the field, far from that on the map</source>
      <translation>Longitud del campo muy distinta de la del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Empty or unusable value, replaced</source>
      <translation>Valor vacío o inutilizable, sustituido</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No coordinate system, so the units were assumed</source>
      <translation>Sin sistema de coordenadas; unidades supuestas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Direction of flow assumed</source>
      <translation>Sentido del flujo supuesto</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Several pipes meet here, and one was chosen</source>
      <translation>Aquí se unen varias tuberías; se eligió una</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Elevation interpolated along the pipes</source>
      <translation>Cota interpolada a lo largo de las tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Dead end near another pipe, not connected</source>
      <translation>Extremo cerca de otra tubería, no conectado</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>An end touches a pipe, but was not connected</source>
      <translation>Un extremo toca una tubería, pero no se conectó</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipes share a vertex, but were not connected</source>
      <translation>Tuberías con un vértice común, no conectadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: drawn twice, or already in the model</source>
      <translation>Excluidos: dibujados dos veces, o ya en el modelo</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Links on the same route, both kept</source>
      <translation>Líneas en el mismo trazado, ambas conservadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: lines without length</source>
      <translation>Excluidas: líneas sin longitud</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Points joined into one node</source>
      <translation>Puntos unidos en un solo nudo</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Split pipe: a setting covers its first part only</source>
      <translation>Tubería dividida: un ajuste vale solo para la primera parte</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>The model's other demands stay and add to these</source>
      <translation>Las otras demandas del modelo quedan y se suman a estas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Simulated demand differs from the consumption</source>
      <translation>La demanda simulada difiere del consumo</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Area partly out of reach: all went to the rest</source>
      <translation>Área en parte fuera de alcance: todo fue al resto</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Left out: abandoned, or not a valve in the line</source>
      <translation>Excluidos: abandonados, o válvulas fuera de la línea</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>ID changed, since it was taken or not allowed</source>
      <translation>ID cambiado, por existir ya o no estar permitido</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>No field chosen, so one value serves the layer</source>
      <translation>Ningún campo elegido; un solo valor para la capa</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Diameter read from text, taken as the inner one</source>
      <translation>Diámetro leído de un texto, tomado como interior</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Roughness from material and age</source>
      <translation>Rugosidad según material y edad</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Short pipe added</source>
      <translation>Tubería corta añadida</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Feature of several parts, taken part by part</source>
      <translation>Objeto multiparte, tomado parte por parte</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Ends moved together</source>
      <translation>Extremos unidos</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipe split at a connection</source>
      <translation>Tubería dividida en una conexión</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>Pipes cross, and were not connected</source>
      <translation>Tuberías que se cruzan, no conectadas</translation>
    </message>
    <message>
      <location filename="../plugin/building/notes.py" />
      <source>{value:,.2f} {unit}</source>
      <translation>{value:,.2f} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Where an end touches a pipe, unless the pipes are already split</source>
      <translation>Donde un extremo toca una tubería, salvo que ya estén divididas</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Wherever an end touches a pipe</source>
      <translation>Siempre que un extremo toca una tubería</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Only end to end</source>
      <translation>Solo extremo con extremo</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Also where crossing pipes share a vertex</source>
      <translation>También donde las tuberías se cruzan en un vértice común</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest pipe, shared between its ends</source>
      <translation>Tubería más cercana, repartido entre sus extremos</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest pipe, all to its nearer end</source>
      <translation>Tubería más cercana, todo al extremo más próximo</translation>
    </message>
    <message>
      <location filename="../plugin/building/options.py" />
      <source>Nearest junction</source>
      <translation>Nudo más cercano</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>No pipe of {layer} has a diameter. Choose the field that holds it, or give a diameter for empty cells.</source>
      <translation>Ninguna tubería de {layer} tiene diámetro. Elija el campo que lo contiene, o indique un diámetro para las celdas vacías.</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>from the map</source>
      <translation>según el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>{material}, {age:g} years: {roughness:g}</source>
      <translation>{material}, {age:g} años: {roughness:g}</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <location filename="../plugin/building/pipe_values.py" />
      <source>{age:g} years</source>
      <translation>{age:g} años</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>isolating valve</source>
      <translation>válvula de corte</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>fully open</source>
      <translation>apertura total</translation>
    </message>
    <message>
      <location filename="../plugin/building/point_values.py" />
      <source>Follows its setting</source>
      <translation>Sigue su consigna</translation>
    </message>
    <message>
      <location filename="../plugin/building/progress.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Cancelado. No se cambió nada.</translation>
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
      <translation>Patrón de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Demand category</source>
      <translation>Categoría de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Minor loss coefficient</source>
      <translation>Coef. de pérdidas menores</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Year or date laid</source>
      <translation>Año o fecha de instalación</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Age in years</source>
      <translation>Edad en años</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Length</source>
      <translation>Longitud</translation>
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
      <translation>Demanda base</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Head pattern</source>
      <translation>Patrón de altura</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Initial level</source>
      <translation>Nivel inicial</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Minimum level</source>
      <translation>Nivel mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Maximum level</source>
      <translation>Nivel máximo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Volume curve</source>
      <translation>Curva de volumen</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Design flow</source>
      <translation>Caudal de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Design head</source>
      <translation>Altura de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Head curve</source>
      <translation>Curva característica</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Constant power</source>
      <translation>Potencia constante</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Setting</source>
      <translation>Consigna</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Consumption</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>month</source>
      <translation>mes</translation>
    </message>
    <message>
      <location filename="../plugin/building/roles.py" />
      <source>year</source>
      <translation>año</translation>
    </message>
    <message>
      <location filename="../plugin/building/roughness.py" />
      <source>{material}: the roughness must be above zero, and the age at least 0.</source>
      <translation>{material}: la rugosidad debe ser mayor que cero, y la edad al menos 0.</translation>
    </message>
    <message>
      <location filename="../plugin/building/sources.py" />
      <source>"{value}" is not one of {choices}.</source>
      <translation>"{value}" no es ninguno de estos: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/building/sources.py" />
      <source>The field "{field}" of {layer} has no number that can be read in only one way; the first cell is "{text}". Choose another field, or convert it to numbers.</source>
      <translation>El campo "{field}" de {layer} no tiene ningún número que se lea de un solo modo; la primera celda es "{text}". Elija otro campo, o conviértalo en números.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>run and compare scenarios or sizing sweeps</source>
      <translation>ejecutar y comparar escenarios o barridos de dimensionamiento</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>a second run resumes there</source>
      <translation>una segunda ejecución continúa desde allí</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>of a Dask cluster, as tcp://HOST:PORT</source>
      <translation>de un clúster Dask, como tcp://HOST:PORT</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>processes; default one for each core</source>
      <translation>procesos; por defecto, uno por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>for each scenario</source>
      <translation>por escenario</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>a budget that repeats exactly</source>
      <translation>un límite que da resultados repetibles</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>default 0</source>
      <translation>por defecto 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>replay a plan under demand errors</source>
      <translation>simular un plan con errores de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>default 100</source>
      <translation>por defecto 100</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of a day's demand; default 5</source>
      <translation>desviación estándar de la demanda diaria; por defecto 5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of each hour's demand; default 10</source>
      <translation>desviación estándar de la demanda de cada hora; por defecto 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>standard deviation of each junction's demand; default 10</source>
      <translation>desviación estándar de la demanda de cada nudo; por defecto 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Taken from an earlier run: {count}.</source>
      <translation>Tomados de una ejecución anterior: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Interrupted. The same command goes on from here.</source>
      <translation>Interrumpido. El mismo comando continúa desde aquí.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Results: {folder}</source>
      <translation>Resultados: {folder}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Each trial is one day from the usual tank levels. End levels and the limits on switching are not checked, since rules keep those over weeks.</source>
      <translation>Cada ensayo es un día, desde los niveles habituales de los tanques. No se comprueban los niveles finales ni los límites de maniobras, ya que las reglas los cumplen a lo largo de semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/batch.py" />
      <source>Note: {text}</source>
      <translation>Nota: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>the yearly bill of today's operation, and the best contract</source>
      <translation>la factura anual de la operación actual y el mejor contrato</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>with the meters</source>
      <translation>con los medidores</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>of the network, such as cp1252</source>
      <translation>de la red, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>print the figures as JSON</source>
      <translation>imprime las cifras en JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>print a rate of the URDB as a study's tariff</source>
      <translation>imprime una tarifa de la URDB como tarifa de un estudio</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>of the rate, where the file holds several</source>
      <translation>de la tarifa, si el archivo tiene varias</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>Cost a year</source>
      <translation>Costo anual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/bill.py" />
      <source>Today</source>
      <translation>Actual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>choose pipes, tanks and pumps for a network</source>
      <translation>elegir tuberías, tanques y bombas para una red</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the flags override what it says</source>
      <translation>las opciones prevalecen sobre su contenido</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>with tariffs and limits</source>
      <translation>con tarifas y límites</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of pipes, with headings</source>
      <translation>de tuberías, con encabezados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of pump curves, with headings</source>
      <translation>de curvas de bombas, con encabezados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the pipes to design</source>
      <translation>las tuberías por diseñar</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>they are not yet laid</source>
      <translation>aún no están instaladas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>they are planned, and may be left out</source>
      <translation>están proyectadas y pueden omitirse</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default: keep renew replace</source>
      <translation>por defecto: keep renew replace</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units, everywhere or at one node; required</source>
      <translation>en las unidades del archivo, en toda la red o en un nudo; obligatoria</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units, everywhere or at one node</source>
      <translation>en las unidades del archivo, en toda la red o en un nudo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>the lowest head at one junction</source>
      <translation>la altura mínima en un nudo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>in the file's units</source>
      <translation>en las unidades del archivo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>of demand, a year; default 0</source>
      <translation>de la demanda, por año; por defecto 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>take that standard's limits and factors</source>
      <translation>adoptar los límites y coeficientes de esa norma</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>designs that trade cost against resilience</source>
      <translation>diseños que intercambian costo por resiliencia</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default auto</source>
      <translation>por defecto auto</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>default 60</source>
      <translation>por defecto 60</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}</source>
      <translation>{evaluations:,} evaluaciones en {seconds:.1f} s con {engine}. Resultados: {folder}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>--planned, --optional and --actions describe the pipes of --pipes. Add that flag.</source>
      <translation>--planned, --optional y --actions describen las tuberías de --pipes. Añada esa opción.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>--actions is for pipes that are already laid.</source>
      <translation>--actions es para tuberías ya instaladas.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>The design keeps every limit.</source>
      <translation>El diseño cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>No design was found that keeps every limit. This one comes nearest.</source>
      <translation>No se encontró un diseño que cumpla todos los límites. Este es el que más se acerca.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Cost of the works: {cost:,.0f}</source>
      <translation>Costo de las obras: {cost:,.0f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Present worth of the energy: {cost:,.0f}</source>
      <translation>Valor presente de la energía: {cost:,.0f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Governing case: {name}. The lowest pressure is {lowest_pressure:.2f} {pressure}, at {lowest_at}. The highest velocity is {highest_velocity:.2f} {length}/s, in {fastest_pipe}.</source>
      <translation>Caso determinante: {name}. La presión más baja es {lowest_pressure:.2f} {pressure}, en {lowest_at}. La velocidad más alta es {highest_velocity:.2f} {length}/s, en {fastest_pipe}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>These have the largest size on offer: {ids}.</source>
      <translation>Estos tienen el mayor tamaño disponible: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/design.py" />
      <source>Front: cost {total_cost:,.0f}, resilience {resilience:.3f}, net flow {net_flow:.2f}</source>
      <translation>Frente: costo {total_cost:,.0f}, resiliencia {resilience:.3f}, flujo neto {net_flow:.2f}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>say what stands in the way of a plan</source>
      <translation>indicar qué impide un plan</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>print the findings as JSON</source>
      <translation>mostrar los hallazgos en JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/diagnose.py" />
      <source>Next step: {text}</source>
      <translation>Siguiente paso: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>of each pump, as a mean a day</source>
      <translation>de cada bomba, en promedio al día</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>the horizon; default 24</source>
      <translation>el horizonte; por defecto 24</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>of each pump, over the horizon</source>
      <translation>de cada bomba, en todo el horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>in the file's units, where there is demand or at one node; default 0</source>
      <translation>en las unidades del archivo, donde hay demanda o en un nudo; por defecto 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent of each tank's working volume to keep in store</source>
      <translation>porcentaje del volumen útil de cada tanque que se guarda como reserva</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>no tank may reach its maximum level</source>
      <translation>ningún tanque puede llegar a su nivel máximo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>where today's operation breaks a hydraulic limit, ask only for no worse</source>
      <translation>donde la operación actual incumple un límite hidráulico, exigir solo que no empeore</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>hold every tank to no worse than today, its end level included</source>
      <translation>exigir a cada tanque solo que no quede peor que hoy, incluido su nivel final</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>default 300; 0 turns it off</source>
      <translation>por defecto 300; 0 lo desactiva</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>"{text}" is not a number such as 12.5</source>
      <translation>"{text}" no es un número como 12.5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>threads; default one for each core</source>
      <translation>hilos; por defecto, uno por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent by which demand varies from day to day; default 5</source>
      <translation>variación porcentual de la demanda de un día a otro; por defecto 5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>per cent by which demand varies from hour to hour; default 10</source>
      <translation>variación porcentual de la demanda de una hora a otra; por defecto 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/flags.py" />
      <source>shown with amounts of money, such as R$</source>
      <translation>se muestra con los importes, como R$</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>make a GeoPackage of an EPANET file</source>
      <translation>crear un GeoPackage a partir de un archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>the CRS of the file's coordinates, such as EPSG:31983 (default: none)</source>
      <translation>el SRC de las coordenadas del archivo, como EPSG:31983 (por defecto: ninguno)</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>the file's encoding, such as cp1250</source>
      <translation>la codificación del archivo, como cp1250</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>write a GeoPackage as an EPANET file</source>
      <translation>guardar un GeoPackage como archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>replace an existing file</source>
      <translation>reemplazar un archivo existente</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>Wrote {path}: {nodes} nodes and {links} links.</source>
      <translation>Se guardó {path}: {nodes} nudos y {links} líneas.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>Wrote {path}.</source>
      <translation>Se guardó {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/geopackage.py" />
      <source>This command needs QGIS. Run it with the Python that comes with QGIS (on Windows, from the OSGeo4W Shell).</source>
      <translation>Este comando necesita QGIS. Ejecútelo con el Python incluido en QGIS (en Windows, desde OSGeo4W Shell).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>The diagnosis found no obstacle. Search for longer, or ease a limit.</source>
      <translation>El diagnóstico no encontró obstáculos. Busque durante más tiempo o relaje un límite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>No time was left to look for the cause. Run pump-planner diagnose on this model.</source>
      <translation>No quedó tiempo para buscar la causa. Ejecute pump-planner diagnose con este modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Add --no-worse-than-today to accept these rules.</source>
      <translation>Añada --no-worse-than-today para aceptar estas reglas.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Add --no-worse-than-today to hold such junctions to what they get today.</source>
      <translation>Añada --no-worse-than-today para exigir en esos nudos solo lo que reciben hoy.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/hand_over.py" />
      <source>Tanks that end low in this plan do so today too, and may be impossible to refill. Add --end-levels-as-today to ask only that they end no lower than today.</source>
      <translation>Hay tanques que terminan bajos en este plan y también hoy, y puede ser imposible rellenarlos. Añada --end-levels-as-today para exigir solo que no terminen más bajos que hoy.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>See {command} --help.</source>
      <translation>Consulte {command} --help.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>Pump scheduling for EPANET water networks.</source>
      <translation>Programación de bombeos para redes de agua de EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>after an unexpected error, show where it happened</source>
      <translation>tras un error inesperado, mostrar dónde ocurrió</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>The memory ran out. Choose a shorter horizon, longer steps or fewer workers.</source>
      <translation>Se agotó la memoria. Elija un horizonte más corto, pasos más largos o menos procesos (workers).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>An unexpected error stopped the command ({cause}).</source>
      <translation>Un error inesperado detuvo el comando ({cause}).</translation>
    </message>
    <message>
      <location filename="../plugin/cli/main.py" />
      <source>Add --traceback to see the details for a bug report.</source>
      <translation>Añada --traceback para ver los detalles e informar del error.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>bill and check today's operation</source>
      <translation>facturar y comprobar la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>also write nodes.csv and links.csv</source>
      <translation>escribe también nodes.csv y links.csv</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search for a cheaper operation</source>
      <translation>buscar una operación más barata</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>switch only on multiples of this</source>
      <translation>maniobrar solo en múltiplos de este valor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>default 30</source>
      <translation>por defecto 30</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>begin from an earlier plan</source>
      <translation>partir de un plan anterior</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>begin from today's operation</source>
      <translation>partir de la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>a setting of the method, such as population=50</source>
      <translation>un parámetro del método, como population=50</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search a value for each slot (the default), or start and stop times</source>
      <translation>buscar un valor por intervalo (por defecto) u horas de arranque y parada</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>how the search treats broken limits</source>
      <translation>cómo trata la búsqueda los límites incumplidos</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>default 1</source>
      <translation>por defecto 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>search on a network with pipes merged</source>
      <translation>buscar en una red con tuberías fusionadas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>--tables needs a folder. Add --out.</source>
      <translation>--tables necesita una carpeta. Añada --out.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/operate.py" />
      <source>Write --set as NAME=VALUE, such as population=50.</source>
      <translation>Escriba --set como NAME=VALUE, por ejemplo population=50.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>folder for the results</source>
      <translation>carpeta de resultados</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>replace another command's results in that folder</source>
      <translation>reemplazar los resultados de otro comando en esa carpeta</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>Choose another --out folder, or add --overwrite.</source>
      <translation>Elija otra carpeta en --out o añada --overwrite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>The result would overwrite {path}.</source>
      <translation>El resultado sobrescribiría {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/output.py" />
      <source>{path} already exists. Choose another name, or add --overwrite.</source>
      <translation>{path} ya existe. Elija otro nombre o añada --overwrite.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>show how a file of energy prices is read</source>
      <translation>mostrar cómo se lee un archivo de precios de energía</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>a CSV file or an .xlsx workbook</source>
      <translation>un archivo CSV o un libro .xlsx</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the encoding of a text file, such as cp1252</source>
      <translation>la codificación de un archivo de texto, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the sheet's name, or a part of it</source>
      <translation>el nombre de la hoja, o una parte</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the prices' heading, or a part of it</source>
      <translation>el encabezado de los precios, o una parte</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the region's name, or a part of it</source>
      <translation>el nombre de la región, o una parte</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>kWh, cents/kWh or MWh</source>
      <translation>kWh, cents/kWh o MWh</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>how long each price holds, where the file has no times</source>
      <translation>cuánto dura cada precio, si el archivo no tiene horas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>whether each time begins or ends its period</source>
      <translation>si cada hora inicia o termina su periodo</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>settles how 1.500 is read</source>
      <translation>define cómo se lee 1.500</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>settles how 10/03/2026 is read</source>
      <translation>define cómo se lee 10/03/2026</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>move the times to this zone, such as UTC-3</source>
      <translation>pasar las horas a esta zona horaria, como UTC-3</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>the first day to read</source>
      <translation>el primer día que se lee</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>how many days to read</source>
      <translation>cuántos días leer</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>print every price, as JSON</source>
      <translation>mostrar todos los precios, en JSON</translation>
    </message>
    <message>
      <location filename="../plugin/cli/prices.py" />
      <source>Price per kWh</source>
      <translation>Precio por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/cli/progress.py" />
      <source>no feasible plan yet</source>
      <translation>aún no hay un plan factible</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>rank the rows of a table by PROMETHEE II</source>
      <translation>ordenar las filas de una tabla con PROMETHEE II</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>columns in which less is better</source>
      <translation>columnas en las que menos es mejor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>columns in which more is better</source>
      <translation>columnas en las que más es mejor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>one for each column, in the order typed; default 1</source>
      <translation>uno por columna, en el orden escrito; por defecto 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>a lead up to this counts for nothing; default 0</source>
      <translation>una ventaja de hasta este valor no cuenta; por defecto 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>a lead counts fully from this on; by default any does</source>
      <translation>una ventaja cuenta por completo desde este valor; por defecto, cualquiera</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>of the table, such as cp1252</source>
      <translation>de la tabla, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>print a list of id and net_flow</source>
      <translation>mostrar una lista de id y net_flow</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>write out another plan of a front</source>
      <translation>guardar otro plan de un frente</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>as in front.csv</source>
      <translation>como en front.csv</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{flag} names "{name}", which is not being ranked.</source>
      <translation>{flag} menciona "{name}", que no es un criterio de la clasificación.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Give {flag} one number for each of {names}, or write each as COL=NUMBER.</source>
      <translation>Indique en {flag} un número para cada uno de {names}, o escriba cada uno como COL=NUMBER.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Name the columns to rank by, with --minimize or --maximize.</source>
      <translation>Indique con --minimize o --maximize las columnas por las que ordenar.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>Net flow</source>
      <translation>Flujo neto</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{path} has no front. The method nsga2 makes one.</source>
      <translation>{path} no tiene frente. El método nsga2 genera uno.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rank.py" />
      <source>{path} holds operating rules, which have no front to pick from.</source>
      <translation>{path} contiene reglas de operación, que no tienen un frente del que elegir.</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>search for set-points that hold for weeks</source>
      <translation>buscar consignas que sirvan durante semanas</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>the tank or junction that starts and stops this pump or valve</source>
      <translation>el tanque o nudo que arranca y para esta bomba o válvula</translation>
    </message>
    <message>
      <location filename="../plugin/cli/rules.py" />
      <source>"{text}" is not LINK=NODE</source>
      <translation>"{text}" no tiene la forma LINK=NODE (línea=nudo)</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>from the source's level up to the tank's; 0 for friction only; below 0 for gravity</source>
      <translation>del nivel de la fuente al del tanque; 0 para solo fricción; menor que 0 para gravedad</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the main</source>
      <translation>de la impulsión</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the first year's mean</source>
      <translation>la media del primer año</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of demand, a year; default 2.5</source>
      <translation>de la demanda, anual; por defecto 2.5</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>peak over mean day; default 1</source>
      <translation>día máximo entre día medio; por defecto 1</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the horizon; default 20</source>
      <translation>el horizonte; por defecto 20</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a year; default 10</source>
      <translation>anual; por defecto 10</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a year; default 9</source>
      <translation>anual; por defecto 9</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the pump; by default as many as it needs</source>
      <translation>de la bomba; por defecto, las que necesite</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>by default from specific speed</source>
      <translation>por defecto, según la velocidad específica</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the sum of their coefficients; default 0</source>
      <translation>la suma de sus coeficientes; por defecto 0</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the pressure that the pipe may carry</source>
      <translation>la presión que admite la tubería</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>of the surge; default 1100 m/s</source>
      <translation>del golpe de ariete; por defecto 1100 m/s</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>Hazen-Williams; default 130</source>
      <translation>Hazen-Williams; por defecto 130</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>in the last year; default 105</source>
      <translation>en el último año; por defecto 105</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>the tank's safety factor; default 1.2</source>
      <translation>el factor de seguridad del tanque; por defecto 1.2</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>size a main, its pump and its tank</source>
      <translation>dimensionar una impulsión, su bomba y su tanque</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>mean over peak hourly demand; default 0.63</source>
      <translation>demanda horaria media entre la máxima; por defecto 0.63</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>24 hourly demands from midnight</source>
      <translation>24 demandas horarias desde la medianoche</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>a network's pattern</source>
      <translation>un patrón de una red</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>default 100 to 500 by 50</source>
      <translation>por defecto de 100 a 500, de 50 en 50</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>diameter in mm, price of a metre</source>
      <translation>diámetro en mm, precio por metro</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>power in kW, price</source>
      <translation>potencia en kW, precio</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>volume in m3, price</source>
      <translation>volumen en m3, precio</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>take the tariff of its one meter</source>
      <translation>tomar la tarifa de su único medidor</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>two flows a day (default), or 24</source>
      <translation>dos caudales al día (por defecto) o 24</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>us: flags and results in ft, in, US gallons and psi</source>
      <translation>us: opciones y resultados en ft, in, galones estadounidenses y psi</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>every input; the flags override it</source>
      <translation>todos los datos; las opciones prevalecen</translation>
    </message>
    <message>
      <location filename="../plugin/cli/size.py" />
      <source>{flag} is missing.</source>
      <translation>Falta {flag}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>"{text}" is not a time of day such as 18:00.</source>
      <translation>"{text}" no es una hora del día como 18:00.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>"{text}" is not a span such as 18:00-21:00.</source>
      <translation>"{text}" no es un periodo como 18:00-21:00.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>The span "{text}" has no length.</source>
      <translation>El periodo "{text}" no tiene duración.</translation>
    </message>
    <message>
      <location filename="../plugin/common/clock.py" />
      <source>{time} on day {day}</source>
      <translation>{time} del día {day}</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>Cannot write {path}: {cause}.</source>
      <translation>No se puede escribir {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>It is marked read-only. Clear that mark, or write to another place.</source>
      <translation>Está marcado como de solo lectura. Quite esa marca o guarde en otro lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>If it is open in another program, close it there and try again.</source>
      <translation>Si está abierto en otro programa, ciérrelo allí e inténtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <location filename="../plugin/common/files.py" />
      <source>{path} cannot be both input and output.</source>
      <translation>{path} no puede ser entrada y salida a la vez.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>it has more than {most} values. Is it the right file?</source>
      <translation>tiene más de {most} valores. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the brackets are nested too deeply.</source>
      <translation>hay demasiados corchetes o llaves anidados.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>line {line}, column {column}: this is not valid JSON ({cause}). Look for a missing or extra comma, a decimal comma, or quotes that are not straight double ones.</source>
      <translation>línea {line}, columna {column}: no es JSON válido ({cause}). Busque una coma de más o de menos, una coma decimal o comillas que no sean dobles y rectas.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a number has too many digits.</source>
      <translation>un número tiene demasiados dígitos.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>it has format {found}, and this version of Pump Planner reads formats up to {version}. Update Pump Planner.</source>
      <translation>tiene el formato {found}, y esta versión de Pump Planner lee hasta el formato {version}. Actualice Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be at most {high:g}, not {value:g}.</source>
      <translation>{name} debe ser como máximo {high:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be above {low:g}, not {value:g}.</source>
      <translation>{name} debe ser mayor que {low:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{name} must be at least {low:g}, not {value:g}.</source>
      <translation>{name} debe ser al menos {low:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the key "{key}" is given twice.</source>
      <translation>la clave "{key}" está repetida.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>expected {expected}, found {value}.</source>
      <translation>se esperaba {expected} y se encontró {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a list in [ ]</source>
      <translation>una lista entre [ ]</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>{n} values</source>
      <translation>una lista de {n} valores</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>keys and values in { }</source>
      <translation>un bloque de claves y valores entre { }</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>true or false</source>
      <translation>true o false</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>text in quotes</source>
      <translation>texto entre comillas</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>unknown key "{key}".</source>
      <translation>clave desconocida "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/records.py" />
      <source>the key "{key}" is missing.</source>
      <translation>falta la clave "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>The result would overwrite {path}. Choose another folder.</source>
      <translation>El resultado sobrescribiría {path}. Elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>{folder} holds the results of "{command}".</source>
      <translation>{folder} contiene los resultados de "{command}".</translation>
    </message>
    <message>
      <location filename="../plugin/common/result_folder.py" />
      <source>{path} already exists, and is not from an earlier run.</source>
      <translation>{path} ya existe y no es de una ejecución anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>Set {argument} to one of: {choices}.</source>
      <translation>Indique en {argument} una de estas opciones: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>"{answer}" does not name one of the choices.</source>
      <translation>"{answer}" no identifica una de las opciones.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>The workbook has several sheets.</source>
      <translation>El libro tiene varias hojas.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>{path} is an old Excel workbook (.xls), or has a password. Open it in a spreadsheet, and save it as .xlsx or CSV, without a password.</source>
      <translation>{path} es un libro antiguo de Excel (.xls) o tiene contraseña. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx o CSV, sin contraseña.</translation>
    </message>
    <message>
      <location filename="../plugin/common/table.py" />
      <source>This is a web page, XML or JSON, not a table. Save it as .xlsx or CSV.</source>
      <translation>Esto es una página web, XML o JSON, no una tabla. Guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/common/tabular.py" />
      <source>This is not a table: {cause}.</source>
      <translation>Esto no es una tabla: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>"{encoding}" is not an encoding. Examples: utf-8, cp1252, cp850.</source>
      <translation>"{encoding}" no es una codificación. Ejemplos: utf-8, cp1252, cp850.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: this is not {encoding} text. Choose another encoding.</source>
      <translation>{path}, línea {line}: no es texto {encoding}. Elija otra codificación.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is larger than the limit of {limit} MB. Is it the right file?</source>
      <translation>{path} supera el límite de {limit} MB. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: the encoding of its accented letters cannot be told safely. Name it (--encoding cp1250, cp1251, cp850...), or save the file as UTF-8.</source>
      <translation>{path}, línea {line}: no se puede determinar con certeza la codificación de sus letras acentuadas. Indíquela (--encoding cp1250, cp1251, cp850...) o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is EPANET's binary project file. Open it in EPANET, choose File &gt; Export &gt; Network, and use the .inp file that it writes.</source>
      <translation>{path} es un archivo de proyecto binario de EPANET. Ábralo en EPANET, elija Archivo &gt; Exportar &gt; Red y use el archivo .inp que se genera.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path}, line {line}: a zero byte stands in the text. Type the line again.</source>
      <translation>{path}, línea {line}: hay un byte nulo en el texto. Vuelva a escribir la línea.</translation>
    </message>
    <message>
      <location filename="../plugin/common/text.py" />
      <source>{path} is not a text file. Is it the right file?</source>
      <translation>{path} no es un archivo de texto. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../plugin/common/wording.py" />
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../plugin/common/workbook.py" />
      <source>{path} is not a whole Excel workbook: it is damaged, or of another kind. Open it in a spreadsheet, and save it as .xlsx or CSV.</source>
      <translation>{path} no es un libro completo de Excel: está dañado o es de otro tipo. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/common/workbook.py" />
      <source>{path} is too large a workbook. Copy the cells that you need to another.</source>
      <translation>{path} es un libro demasiado grande. Copie a otro las celdas que necesite.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Tank {id} holds {value:.0f} m³, and needs {bound:.0f} m³.</source>
      <translation>El tanque {id} almacena {value:.0f} m³ y necesita {bound:.0f} m³.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>The same limit is broken at {count:,} more elements: {ids}.</source>
      <translation>El mismo límite se incumple en {count:,} elementos más: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has {value:g} {pressure}, below {bound:g}.</source>
      <translation>El nudo {id} tiene {value:g} {pressure}, por debajo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has {value:g} {pressure}, above {bound:g}.</source>
      <translation>El nudo {id} tiene {value:g} {pressure}, por encima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} has a head of {value:g} {length}, below {bound:g}.</source>
      <translation>El nudo {id} tiene una altura de {value:g} {length}, por debajo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} runs at {value:g} {length}/s, above {bound:g}.</source>
      <translation>La tubería {id} tiene una velocidad de {value:g} {length}/s, por encima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} loses {value:g} m/km, above {bound:g}.</source>
      <translation>La tubería {id} pierde {value:g} m/km, por encima de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pipe {id} has {value:g} m of water, above its class of {bound:g}.</source>
      <translation>La tubería {id} tiene {value:g} m de columna de agua, por encima de su clase de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pump {id} has an NPSH of {value:g} m, and needs {bound:g} with the margin.</source>
      <translation>La bomba {id} tiene un NPSH de {value:g} m y necesita {bound:g} con el margen.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Pump {id} gives {value:g} {flow}, and its curve ends at {bound:g}.</source>
      <translation>La bomba {id} entrega {value:g} {flow}, y su curva termina en {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>The zone of tank {id} can get a mean of {value:g} {flow}, and needs {bound:g}.</source>
      <translation>La zona del tanque {id} puede recibir en promedio {value:g} {flow} y necesita {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Tank {id} cannot fill: the head is {value:g} {length}, below {bound:g}.</source>
      <translation>El tanque {id} no puede llenarse: la altura es {value:g} {length}, por debajo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>Junction {id} is cut off from every source.</source>
      <translation>El nudo {id} está aislado de todas las fuentes.</translation>
    </message>
    <message>
      <location filename="../plugin/design/breaches.py" />
      <source>EPANET cannot balance the network.</source>
      <translation>EPANET no logra equilibrar la red.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The catalogue has no rows with numbers.</source>
      <translation>El catálogo no tiene filas con números.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The columns "{one}" and "{other}" seem to say the same. Keep one.</source>
      <translation>Las columnas "{one}" y "{other}" parecen decir lo mismo. Deje una.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} is a total. Delete it.</source>
      <translation>La línea {line} es un total. Elimínela.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The column "{heading}" is not understood. If it has prices, call it "Price".</source>
      <translation>No se entiende la columna "{heading}". Si tiene precios, llámela "Precio".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Give the unit of "{heading}" in its heading, in brackets.</source>
      <translation>Indique la unidad de "{heading}" en su encabezado, entre paréntesis.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} has nothing under "{heading}". Fill it in, or delete the line.</source>
      <translation>La línea {line} no tiene nada en "{heading}". Complétela o elimínela.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line}: "{cell}" is not a number, or its decimal mark is unclear.</source>
      <translation>Línea {line}: "{cell}" no es un número, o su separador decimal es ambiguo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>The catalogue needs headings, such as "Inside diameter (mm)" and "Price per m".</source>
      <translation>El catálogo necesita encabezados, como "Diámetro interior (mm)" y "Precio por m".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line}: {cause} Check the units in the headings.</source>
      <translation>Línea {line}: {cause} Revise las unidades de los encabezados.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>A pump catalogue needs the headings "Model", "Flow (L/s)" and "Head (m)".</source>
      <translation>Un catálogo de bombas necesita los encabezados "Modelo", "Caudal (L/s)" y "Altura (m)".</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Line {line} names no pump.</source>
      <translation>La línea {line} no nombra ninguna bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/design/catalogue.py" />
      <source>Pump {name} needs one price.</source>
      <translation>La bomba {name} necesita un único precio.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Valve {id} is set too low for junction {junction}.</source>
      <translation>La válvula {id} tiene una consigna demasiado baja para el nudo {junction}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} is too small. In the case "{case}" it gives {flow:.4g} {unit} at {lift:.1f} {length}, and junction {junction} lacks {lack:.2f} {length}. Offer a larger pump.</source>
      <translation>La bomba {id} es demasiado pequeña. En el caso "{case}" entrega {flow:.4g} {unit} a {lift:.1f} {length}, y faltan {lack:.2f} {length} en el nudo {junction}. Incluya una bomba mayor.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>In the case "{case}" no water reaches junction {junction}.</source>
      <translation>En el caso "{case}" el agua no llega al nudo {junction}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The water level in {id} is too low for junction {junction}, whatever the pipes.</source>
      <translation>El nivel del agua en {id} es demasiado bajo para el nudo {junction}, con cualquier tubería.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} loses {loss:.2f} {length} in the case "{case}", and junction {junction} lacks {lack:.2f} {length}. Allow larger or parallel pipes on that route.</source>
      <translation>La tubería {id} pierde {loss:.2f} {length} en el caso "{case}", y faltan {lack:.2f} {length} en el nudo {junction}. Permita tuberías mayores o paralelas en esa ruta.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} is too small. In its pumping hours it lifts a daily mean of {value:.4g} {unit}, and the zone of tank {tank} needs {bound:.4g}. Offer a larger pump or main.</source>
      <translation>La bomba {id} es demasiado pequeña. En sus horas de bombeo eleva un promedio diario de {value:.4g} {unit}, y la zona del tanque {tank} necesita {bound:.4g}. Incluya una bomba o impulsión mayor.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Valve {id} lets too little water through to tank {tank}. Raise its setting.</source>
      <translation>La válvula {id} deja pasar poca agua al tanque {tank}. Suba su consigna.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Too little water reaches tank {tank}. Allow a larger main from its source.</source>
      <translation>Llega poca agua al tanque {tank}. Permita una conducción mayor desde su fuente.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} does not keep tank {tank} filled on the peak day. Offer a larger pump, main or tank.</source>
      <translation>La bomba {id} no mantiene abastecido el tanque {tank} en el día de máxima demanda. Incluya una bomba, una impulsión o un tanque mayor.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} is too small for its flow. Allow a larger or a parallel pipe.</source>
      <translation>La tubería {id} es demasiado pequeña para su caudal. Permita una mayor o paralela.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The pressure at {id} is too high. It may need a valve that reduces it.</source>
      <translation>La presión en {id} es demasiado alta. Puede hacer falta una válvula reductora.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pipe {id} needs a higher pressure class in the catalogue.</source>
      <translation>La tubería {id} necesita una clase de presión mayor en el catálogo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} would cavitate. Set it lower, or offer one that needs less NPSH.</source>
      <translation>La bomba {id} cavitaría. Instálela más abajo, o incluya una que requiera menos NPSH.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Pump {id} runs beyond its curve. Offer one for a larger flow.</source>
      <translation>La bomba {id} opera más allá de su curva. Incluya una para mayor caudal.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>The site of tank {id} is too high for its supply.</source>
      <translation>El sitio del tanque {id} es demasiado alto para su alimentación.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>Tank {id} needs a larger volume than any on offer.</source>
      <translation>El tanque {id} necesita un volumen mayor que todos los disponibles.</translation>
    </message>
    <message>
      <location filename="../plugin/design/causes.py" />
      <source>No size of pipe supplies junction {id}. Allow a parallel pipe, or draw a loop.</source>
      <translation>Ningún diámetro abastece el nudo {id}. Permita una tubería paralela, o dibuje una malla.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>A group of pipes needs at least one action.</source>
      <translation>Un grupo de tuberías necesita al menos una acción.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>Only planned pipes can be optional.</source>
      <translation>Solo las tuberías proyectadas pueden ser opcionales.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>To reline pipes, give reline_cost_per_m and reline_roughness.</source>
      <translation>Para revestir tuberías, indique reline_cost_per_m y reline_roughness.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>The case "{name}" needs both fire_flow and fire_at, or neither.</source>
      <translation>El caso "{name}" necesita fire_flow y fire_at, o ninguno de los dos.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>Tank {id} needs a list of volumes above 0.</source>
      <translation>El tanque {id} necesita una lista de volúmenes mayores que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>A design has no method "{method}". Choose from: {names}.</source>
      <translation>Un diseño no tiene el método "{method}". Elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/design_study.py" />
      <source>"{name}" is listed twice.</source>
      <translation>"{name}" aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../plugin/design/evaluator.py" />
      <source>Refilling the tanks</source>
      <translation>Llenado de los tanques</translation>
    </message>
    <message>
      <location filename="../plugin/design/evaluator.py" />
      <source>Mean day</source>
      <translation>Día promedio</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Start of the model</source>
      <translation>Inicio del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Peak hour</source>
      <translation>Hora de máxima demanda</translation>
    </message>
    <message>
      <location filename="../plugin/design/loading.py" />
      <source>Night</source>
      <translation>Noche</translation>
    </message>
    <message>
      <location filename="../plugin/design/option_table.py" />
      <source>The design does not fit pipe {id} as it is now. Search again.</source>
      <translation>El diseño no corresponde a la tubería {id} tal como está ahora. Busque de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>Pipe {id} has a check valve or a control, so it cannot be optional.</source>
      <translation>La tubería {id} tiene una válvula de retención o un control, así que no puede ser opcional.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The model uses the {formula} formula, and the catalogue gives the roughness of {item} for another. Give the model's kind of roughness, or none.</source>
      <translation>El modelo usa la fórmula {formula}, y el catálogo da la rugosidad de {item} para otra. Indique el tipo de rugosidad del modelo, o ninguna.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The catalogue has no size for pipe {id}.</source>
      <translation>El catálogo no tiene diámetro para la tubería {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The catalogue has no size near the {size:g} mm of pipe {id} to renew it with.</source>
      <translation>El catálogo no tiene un diámetro cercano a los {size:g} mm de la tubería {id} para renovarla.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>The lining would fill pipe {id}.</source>
      <translation>El revestimiento llenaría la tubería {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/pipe_choices.py" />
      <source>Lining for {size:g} mm</source>
      <translation>Revestimiento para {size:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/design/presets.py" />
      <source>Static pressure</source>
      <translation>Presión estática</translation>
    </message>
    <message>
      <location filename="../plugin/design/procedure.py" />
      <source>The design holds in its loading cases, but was not run over time.</source>
      <translation>El diseño cumple en sus casos de carga, pero no se simuló a lo largo del tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/procedure.py" />
      <source>No time was left to run a mean day, so the energy cost is an estimate.</source>
      <translation>No quedó tiempo para simular un día promedio, así que el costo de energía es una estimación.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>Pump {name} needs a curve whose head falls as its flow rises.</source>
      <translation>La bomba {name} necesita una curva cuya altura baje al subir el caudal.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>The curves of pump {name} need rising flows, and no negative value.</source>
      <translation>Las curvas de la bomba {name} necesitan caudales crecientes y ningún valor negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/products.py" />
      <source>Give the efficiency of pump {name} in per cent, such as 75.</source>
      <translation>Indique el rendimiento de la bomba {name} en porcentaje, como 75.</translation>
    </message>
    <message>
      <location filename="../plugin/design/remedies.py" />
      <source>Operation on the peak day</source>
      <translation>Operación en el día de máxima demanda</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>These junctions have no demand, and miss a pressure limit with both the largest and the smallest pipes, so they are not held to it: {ids}.</source>
      <translation>Estos nudos no tienen demanda e incumplen un límite de presión tanto con las tuberías mayores como con las menores, así que no se les exige: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Where the catalogue gives no roughness, a new pipe has {roughness:g}.</source>
      <translation>Donde el catálogo no da rugosidad, una tubería nueva tiene {roughness:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Some prices are the defaults, in R$ of 2016. Enter your own before you order.</source>
      <translation>Algunos precios son los predeterminados, en R$ de 2016. Ingrese los suyos antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>The pumps have no tariff, so their energy is not in the cost.</source>
      <translation>Las bombas no tienen tarifa, así que su energía no entra en el costo.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>The model's demand is flat, so tanks are sized for a usual residential day.</source>
      <translation>La demanda del modelo es constante, así que los tanques se dimensionan para un día residencial típico.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>Tank {id} is not built, so its reserves are not kept anywhere.</source>
      <translation>El tanque {id} no se construye, así que sus reservas no se guardan en ningún lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>NPSH is not checked for {ids}. That needs the pump's curve and axis elevation.</source>
      <translation>No se verifica el NPSH de {ids}. Para eso hacen falta la curva de la bomba y la cota del eje.</translation>
    </message>
    <message>
      <location filename="../plugin/design/review.py" />
      <source>A minimum velocity is not a limit of a design, and was left out.</source>
      <translation>La velocidad mínima no es un límite de diseño y se omitió.</translation>
    </message>
    <message>
      <location filename="../plugin/design/rounds.py" />
      <source>The search was too short to be trusted. A longer one may cost far less.</source>
      <translation>La búsqueda fue demasiado corta para ser confiable. Una más larga puede dar un costo mucho menor.</translation>
    </message>
    <message>
      <location filename="../plugin/design/rounds.py" />
      <source>A cheaper design held in the loading cases, but failed in operation. {breach}</source>
      <translation>Un diseño más barato cumplió en los casos de carga, pero falló en la operación. {breach}</translation>
    </message>
    <message>
      <location filename="../plugin/design/storage.py" />
      <source>Tank of {volume:g} m³</source>
      <translation>Tanque de {volume:g} m³</translation>
    </message>
    <message>
      <location filename="../plugin/design/trial_runs.py" />
      <source>The time allowed only {days} peak days to be simulated.</source>
      <translation>El tiempo solo permitió simular {days} días de máxima demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/design/trial_runs.py" />
      <source>With random errors on top of the mean demand, a limit can break. {breach}</source>
      <translation>Con errores aleatorios sobre la demanda media, un límite puede incumplirse. {breach}</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>There is nothing to design. Choose pipes, tanks or pumps.</source>
      <translation>No hay nada que diseñar. Elija tuberías, tanques o bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A design needs a network with junctions.</source>
      <translation>Un diseño necesita una red con nudos.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>New pipes need a catalogue of pipes.</source>
      <translation>Las tuberías nuevas necesitan un catálogo de tuberías.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no pipe "{id}".</source>
      <translation>La red no tiene la tubería "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The catalogue has no material "{id}".</source>
      <translation>El catálogo no tiene el material "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no junction "{id}".</source>
      <translation>La red no tiene el nudo "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network already has a node {id}. Give the new tank another ID.</source>
      <translation>La red ya tiene un nudo {id}. Dé otro ID al nuevo tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A new tank needs an ID of up to 31 letters with no space, not "{id}".</source>
      <translation>Un tanque nuevo necesita un ID de hasta 31 letras, sin espacios, y no "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no tank "{id}".</source>
      <translation>La red no tiene el tanque "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no pump "{id}".</source>
      <translation>La red no tiene la bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>New pumps need a catalogue of pumps.</source>
      <translation>Las bombas nuevas necesitan un catálogo de bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The catalogue has no pump "{id}".</source>
      <translation>El catálogo no tiene la bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>The network has no link "{id}".</source>
      <translation>La red no tiene la línea "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>Add a loading case with a high demand, such as the peak hour.</source>
      <translation>Añada un caso de carga con demanda alta, como la hora de máxima demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/design/validation.py" />
      <source>A design needs a minimum pressure, and junction {id} has none. Give one for the whole network.</source>
      <translation>Un diseño necesita una presión mínima, y el nudo {id} no tiene ninguna. Indique una para toda la red.</translation>
    </message>
    <message>
      <location filename="../plugin/design/works.py" />
      <source>The design has work on {id}, which this network does not have.</source>
      <translation>El diseño tiene una obra en {id}, que esta red no tiene.</translation>
    </message>
    <message>
      <location filename="../plugin/errors.py" />
      <source>Did you mean "{name}"?</source>
      <translation>¿Quiso decir "{name}"?</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Operating rules for the pumps</source>
      <translation>Reglas de operación de las bombas</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Pumps on and off</source>
      <translation>Marcha y parada de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Variable speeds, with demand charges</source>
      <translation>Velocidad variable, con cargos por demanda</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Trigger levels for each tariff band, and starting levels</source>
      <translation>Niveles de control por franja tarifaria y niveles iniciales</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Works production and the tank inlet</source>
      <translation>Producción de la planta y entrada al tanque</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Least leakage</source>
      <translation>Fugas mínimas</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Main station</source>
      <translation>Estación principal</translation>
    </message>
    <message>
      <location filename="../plugin/example.py" />
      <source>Booster station</source>
      <translation>Estación de rebombeo</translation>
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
      <translation>Elegir en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Click nodes; right-click to end.</source>
      <translation>Pulse nudos; el botón derecho termina.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>or type the nodes, such as R1; J12; T1, and press Enter</source>
      <translation>o escriba los nudos, como R1; J12; T1, y pulse Intro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Pick two or more nodes. The profile takes the shortest way between them.</source>
      <translation>Elija dos o más nudos. El perfil sigue el camino más corto entre ellos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>all junctions</source>
      <translation>todos los nudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Use the selection</source>
      <translation>Usar la selección</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>peak</source>
      <translation>punta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Calculate</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>The flow that a hydrant can draw at each junction, while it and every customer keep the residual pressure.</source>
      <translation>El caudal que un hidrante puede extraer en cada nudo, manteniendo la presión residual en él y en todos los usuarios.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Residual ({pressure})</source>
      <translation>Residual ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>First select junctions in the model's layer.</source>
      <translation>Primero seleccione nudos en la capa del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Fire flow</source>
      <translation>Caudal de incendio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/map_pages.py" />
      <source>Pressure zones</source>
      <translation>Zonas de presión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save as CSV…</source>
      <translation>Guardar como CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save the chart…</source>
      <translation>Guardar el gráfico…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Add to the map</source>
      <translation>Añadir al mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Stopped before there was a result.</source>
      <translation>Se detuvo antes de tener un resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Analyse</source>
      <translation>Analizar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>This is one usual day, with the model's own demand.</source>
      <translation>Este es un día habitual, con la demanda del propio modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/page.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>The network has no pump.</source>
      <translation>La red no tiene ninguna bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Most days to run</source>
      <translation>Máximo de días a simular</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Today's operation and the plan are repeated until the water age settles. A large model takes a minute or more.</source>
      <translation>La operación actual y el plan se repiten hasta que la edad del agua se estabiliza. Un modelo grande tarda un minuto o más.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Open measurements…</source>
      <translation>Abrir mediciones…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>A CSV file or workbook with the column "time" and one for each element, such as "J12 pressure (m)"; or with the columns "time", "id", "quantity" and "value".</source>
      <translation>Un archivo CSV o libro con la columna "hora" y una por elemento, como "J12 presión (m)"; o con las columnas "hora", "id", "magnitud" y "valor".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Tables (*.csv *.txt *.xlsx)</source>
      <translation>Tablas (*.csv *.txt *.xlsx)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/pages.py" />
      <source>Measurements</source>
      <translation>Mediciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Simulate today's operation</source>
      <translation>Simular la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Pump curves</source>
      <translation>Curvas de las bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>There is no result yet. Press Run in step 3.</source>
      <translation>Aún no hay resultado. Pulse Ejecutar en el paso 3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>This plan is for the scenario "{name}", not for the model on the map.</source>
      <translation>Este plan es del escenario "{name}", no del modelo que está en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/analysis/window.py" />
      <source>Out of date: the model has been edited since. Run again.</source>
      <translation>Desactualizado: el modelo se editó después. Ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/additions.py" />
      <source>These were edited or connected after the import: {names}.</source>
      <translation>Estos se editaron o conectaron después de la importación: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/additions.py" />
      <source>The model has no import from layers to undo.</source>
      <translation>El modelo no tiene ninguna importación de capas que deshacer.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate demand from customers</source>
      <translation>Asignar demanda de los usuarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Pattern of each category</source>
      <translation>Patrón de cada categoría</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Choose meters or areas, and their field of consumption or of population. Running again under the same name replaces the earlier result.</source>
      <translation>Elija medidores o áreas, y su campo de consumo o de población. Repetir con el mismo nombre sustituye el resultado anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate</source>
      <translation>Asignar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Choose at least one layer.</source>
      <translation>Elija al menos una capa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Litres a person a day</source>
      <translation>Litros por habitante y día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Allocate to</source>
      <translation>Asignar a</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Greatest distance ({unit})</source>
      <translation>Distancia máxima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Widest pipe with customers ({unit})</source>
      <translation>Mayor diámetro con acometidas ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>any</source>
      <translation>cualquiera</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Losses (% of the water supplied)</source>
      <translation>Pérdidas (% del agua suministrada)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Length of pipe</source>
      <translation>Longitud de red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Share the losses by</source>
      <translation>Repartir las pérdidas por</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Keep them, and add to them</source>
      <translation>Conservarlas, y sumar a ellas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Replace them</source>
      <translation>Sustituirlas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>The model's own demands</source>
      <translation>Demandas propias del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Name of the allocation</source>
      <translation>Nombre de la asignación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>Scale so that the simulated mean equals the consumption</source>
      <translation>Ajustar para que la media simulada iguale el consumo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>(default pattern)</source>
      <translation>(patrón por defecto)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>All others</source>
      <translation>Todas las demás</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/allocation_dialog.py" />
      <source>All customers</source>
      <translation>Todos los usuarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Build a model from layers</source>
      <translation>Construir un modelo a partir de capas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Layers</source>
      <translation>Capas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Connections and elevations</source>
      <translation>Conexiones y cotas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Build</source>
      <translation>Construir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Snapping tolerance</source>
      <translation>Tolerancia de ajuste</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>One more layer</source>
      <translation>Una capa más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Of the kind chosen above</source>
      <translation>Del tipo elegido arriba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Keep equal pipes on the same route</source>
      <translation>Conservar tuberías iguales en el mismo trazado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>metres</source>
      <translation>metros</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>feet</source>
      <translation>pies</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Ends and points within the tolerance become one node. Pipes that only cross stay apart. Choose a little more than the gaps in your drawing.</source>
      <translation>Los extremos y puntos dentro de la tolerancia forman un solo nudo. Las tuberías que solo se cruzan quedan separadas. Elija un poco más que los huecos de su dibujo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>A node takes its elevation from its field, else from the raster, else from its neighbours along the pipes.</source>
      <translation>Un nudo toma la cota de su campo; si no, del ráster; si no, de sus vecinos a lo largo de las tuberías.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Connect pipes</source>
      <translation>Conectar tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Elevation raster</source>
      <translation>Ráster de elevación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/build_dialog.py" />
      <source>Its values are in</source>
      <translation>Sus valores están en</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>{layer} has no coordinate system, and seems to be in degrees. Set one.</source>
      <translation>{layer} no tiene sistema de coordenadas y parece estar en grados. Defina uno.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>One map unit is 1 {unit}.</source>
      <translation>Una unidad del mapa es 1 {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/ground.py" />
      <source>{raster} is a picture, and holds no elevations.</source>
      <translation>{raster} es una imagen y no contiene cotas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>QGIS cannot bring {layer} into the model's coordinate system.</source>
      <translation>QGIS no puede llevar {layer} al sistema de coordenadas del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>Of {layer} and the model, one is in degrees and the other has no coordinate system, so they cannot be laid over each other. Give both a coordinate system.</source>
      <translation>De {layer} y el modelo, uno está en grados y el otro no tiene sistema de coordenadas, así que no pueden superponerse. Dé a ambos un sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>Taken to be in the model's coordinates.</source>
      <translation>Se supone en las coordenadas del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The layer {layer} has the wrong kind of geometry for this use.</source>
      <translation>La capa {layer} tiene un tipo de geometría incorrecto para este uso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The coordinates of {layer} do not fit its coordinate system. Set the right one.</source>
      <translation>Las coordenadas de {layer} no corresponden a su sistema de coordenadas. Defina el correcto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/inputs.py" />
      <source>The layer {layer} has no field "{field}".</source>
      <translation>La capa {layer} no tiene el campo "{field}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Selected features only</source>
      <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>If empty</source>
      <translation>Si está vacío</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Examples</source>
      <translation>Ejemplos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>(none)</source>
      <translation>(ninguno)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Choose the unit of the consumption.</source>
      <translation>Elija la unidad del consumo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/mapping_form.py" />
      <source>Nothing is selected in {layer}.</source>
      <translation>No hay nada seleccionado en {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Make a new model</source>
      <translation>Crear un modelo nuevo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>That of the pipes</source>
      <translation>El de las tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>EPANET file or model (*.inp *.gpkg)</source>
      <translation>Archivo EPANET o modelo (*.inp *.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>optional</source>
      <translation>opcional</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Save the model as</source>
      <translation>Guardar el modelo como</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Coordinate system</source>
      <translation>Sistema de coordenadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Flow units</source>
      <translation>Unidades de caudal</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Head-loss formula</source>
      <translation>Fórmula de pérdidas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Units, patterns, curves and controls from</source>
      <translation>Unidades, patrones, curvas y controles de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>This makes a network from your own layers of pipes, tanks, pumps and valves. Add them to the project first. They are only read. Afterwards you see all that was assumed, and can undo the import.</source>
      <translation>Esto construye una red a partir de sus capas de tuberías, tanques, bombas y válvulas. Añádalas antes al proyecto. Solo se leen. Después verá todo lo que se supuso, y podrá deshacer la importación.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Add to the model {name}</source>
      <translation>Añadir al modelo {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>Give the new model a file name.</source>
      <translation>Dé un nombre de archivo al modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>{path} is open in this project. Remove its layers, or use another name.</source>
      <translation>{path} está abierto en este proyecto. Quite sus capas o use otro nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/model_form.py" />
      <source>{path} already exists. Replace it, with any studies and plans in it?</source>
      <translation>{path} ya existe. ¿Reemplazarlo, junto con los estudios y planes que contenga?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>What was assumed</source>
      <translation>Lo que se supuso</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Add as a layer</source>
      <translation>Añadir como capa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Import {name}</source>
      <translation>Importación {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>The allocation "{name}"</source>
      <translation>La asignación "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>The model has no import from layers and no allocation.</source>
      <translation>El modelo no tiene importación de capas ni asignación.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Choose a line to ring its places, and a row to zoom there.</source>
      <translation>Elija un tema para marcar sus lugares, y una fila para ir allí.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/notes_dialog.py" />
      <source>What</source>
      <translation>Qué</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>unknown material</source>
      <translation>material desconocido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>{roughness}, for pipes without their own. The grey figures are typical values, not measurements: type yours over them. Ages in between are interpolated.</source>
      <translation>{roughness}, para tuberías sin valor propio. Las cifras en gris son valores típicos, no mediciones: escriba los suyos encima. Las edades intermedias se interpolan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/roughness_table.py" />
      <source>No field of materials is chosen, so there is nothing to set here.</source>
      <translation>No se eligió un campo de material, así que no hay nada que ajustar aquí.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>{path} is no model, and may hold your own layers. Choose another name.</source>
      <translation>{path} no es un modelo, y puede contener sus propias capas. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Import of {layers}</source>
      <translation>Importación de {layers}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>{raster} has no value at any of these nodes. Check the CRS of both.</source>
      <translation>{raster} no tiene valor en ninguno de estos nudos. Revise el SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The last import from layers was undone.</source>
      <translation>Se deshizo la última importación de capas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Demand from {layer}</source>
      <translation>Demanda de {layer}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The model has no allocation "{name}".</source>
      <translation>El modelo no tiene la asignación "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The allocation "{name}" was undone.</source>
      <translation>Se deshizo la asignación "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Nothing was added.</source>
      <translation>No se añadió nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Length of the new pipes: {length:,.0f} {unit}. Pipes of the model changed: {count}.</source>
      <translation>Longitud de las tuberías nuevas: {length:,.0f} {unit}. Tuberías del modelo cambiadas: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>The layer's total is {total}. Allocated: {served} (customers: {count:,}).</source>
      <translation>El total de la capa es {total}. Asignado: {served} (usuarios: {count:,}).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Left out: {flow} (customers: {count:,}).</source>
      <translation>Excluido: {flow} (usuarios: {count:,}).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Losses, added</source>
      <translation>Pérdidas, añadidas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/runs.py" />
      <source>Earlier demands, replaced</source>
      <translation>Demandas anteriores, sustituidas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Add pipes and points from layers…</source>
      <translation>Añadir tuberías y puntos desde capas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Allocate demand from customers…</source>
      <translation>Asignar demanda de los usuarios…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/tools.py" />
      <source>Undo an import or allocation…</source>
      <translation>Deshacer una importación o asignación…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undo an import or allocation</source>
      <translation>Deshacer una importación o asignación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>The last import from layers</source>
      <translation>La última importación de capas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>This takes out what was added, and brings back what was replaced.</source>
      <translation>Esto quita lo que se añadió y devuelve lo que se sustituyó.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undoing it loses those edits, and may leave loose ends.</source>
      <translation>Deshacerla pierde esas ediciones, y puede dejar extremos sueltos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/undo_dialog.py" />
      <source>Undo anyway</source>
      <translation>Deshacer de todos modos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/work_dialog.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/building/work_dialog.py" />
      <source>The model's edits must be saved first. Save them now?</source>
      <translation>Primero deben guardarse las ediciones del modelo. ¿Guardarlas ahora?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>A usual day: {name}</source>
      <translation>Un día típico: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Cannot write {path}.</source>
      <translation>No se puede escribir {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Optimise the example town.</source>
      <translation>Optimizar la ciudad de ejemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Optimising the example town…</source>
      <translation>Optimizando la ciudad de ejemplo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/demo.py" />
      <source>Open {project} in QGIS, or look at {picture}.</source>
      <translation>Abra {project} en QGIS o vea {picture}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The map has changed since this design was made. Design it again.</source>
      <translation>El mapa ha cambiado desde que se hizo este diseño. Vuelva a diseñarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The design builds nothing.</source>
      <translation>El diseño no construye nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>Apply the design</source>
      <translation>Aplicar el diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The layers did not take the whole design, so none was applied.</source>
      <translation>Las capas no aceptaron todo el diseño, así que no se aplicó nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/applying.py" />
      <source>The design's curves and controls were left as they are. {cause}</source>
      <translation>Las curvas y los controles del diseño se dejaron como están. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Designs</source>
      <translation>Diseños</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>New…</source>
      <translation>Nuevo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>New design</source>
      <translation>Nuevo diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Duplicate…</source>
      <translation>Duplicar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Open a design file…</source>
      <translation>Abrir un archivo de diseño…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Save as a design file…</source>
      <translation>Guardar como archivo de diseño…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Network design</source>
      <translation>Diseño de la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Delete the design "{name}" and its result?</source>
      <translation>¿Eliminar el diseño "{name}" y su resultado?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/design_bar.py" />
      <source>Design (*.json)</source>
      <translation>Diseño (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/designer.py" />
      <source>Opening the design</source>
      <translation>Abriendo el diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/designer.py" />
      <source>Comparing the result with the map</source>
      <translation>Comparando el resultado con el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/example.py" />
      <source>New district</source>
      <translation>Nuevo barrio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Cost runs across, and resilience up.</source>
      <translation>El costo va en horizontal, y la resiliencia en vertical.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Resilience</source>
      <translation>Resiliencia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Which counts for more in the ranking</source>
      <translation>Qué pesa más en la clasificación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>Use the marked design</source>
      <translation>Usar el diseño marcado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/front_view.py" />
      <source>The front has only {count} of the designs asked for. More time may find others.</source>
      <translation>El frente tiene solo {count} de los diseños pedidos. Con más tiempo pueden hallarse otros.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Horizon (years)</source>
      <translation>Horizonte (años)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Growth of demand (% a year)</source>
      <translation>Crecimiento de la demanda (% anual)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Peak day factor, K1</source>
      <translation>Coeficiente del día punta, K1</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>by the model's patterns</source>
      <translation>según los patrones del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Peak hour factor, K2</source>
      <translation>Coeficiente de la hora punta, K2</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>With no cases, the model's start, its peak hour and its night are checked.</source>
      <translation>Sin casos, se comprueban el inicio del modelo, su hora punta y su noche.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>100 kPa, 10 m/km and 3.5 m/s at the peak hour; 400 kPa static; from DN 50</source>
      <translation>100 kPa, 10 m/km y 3,5 m/s en la hora punta; 400 kPa de presión estática; desde DN 50</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Use NBR 12218</source>
      <translation>Usar la NBR 12218</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Add a case</source>
      <translation>Añadir caso</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire</source>
      <translation>Incendio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Out of service</source>
      <translation>Fuera de servicio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Limits and demand</source>
      <translation>Límites y demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Loading cases</source>
      <translation>Casos de carga</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>required</source>
      <translation>obligatoria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>none</source>
      <translation>no hay</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>{value}, from the study</source>
      <translation>{value}, del estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Water demand</source>
      <translation>Demanda de agua</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>One fire at a time, at each of these junctions</source>
      <translation>Un incendio a la vez, en cada uno de estos nudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire at</source>
      <translation>Incendio en</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Fire flow ({unit})</source>
      <translation>Caudal de incendio ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>All at the same time</source>
      <translation>Todos al mismo tiempo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>as above</source>
      <translation>como arriba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Further factor on demand</source>
      <translation>Factor adicional de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>The worst for this demand</source>
      <translation>El peor para esta demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their minimum level</source>
      <translation>En su nivel mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Half full</source>
      <translation>Medio llenos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their maximum level</source>
      <translation>En su nivel máximo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>At their initial level</source>
      <translation>En su nivel inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Tanks</source>
      <translation>Tanques</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Whatever their controls say</source>
      <translation>Digan lo que digan sus controles</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pumps on</source>
      <translation>Bombas en marcha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pumps off</source>
      <translation>Bombas paradas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/loads_page.py" />
      <source>Pick its elements on the map, or remove this case.</source>
      <translation>Elija sus elementos en el mapa, o quite este caso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Click an element or drag a rectangle. A second click takes it out.</source>
      <translation>Haga clic en un elemento o arrastre un rectángulo. Un segundo clic lo quita.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Pick</source>
      <translation>Elegir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Add the selection</source>
      <translation>Añadir la selección</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/map_ids.py" />
      <source>Then click on the map.</source>
      <translation>Luego haga clic en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Time limit (s)</source>
      <translation>Límite de tiempo (s)</translation>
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
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Designs that trade cost against resilience. 0 seeks only the cheapest.</source>
      <translation>Diseños que equilibran costo y resiliencia. 0 busca solo el más barato.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Designs on the front</source>
      <translation>Diseños en el frente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Junctions with demand</source>
      <translation>Nudos con demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>All junctions</source>
      <translation>Todos los nudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Lowest pressure holds at</source>
      <translation>La presión mínima rige en</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>In which the pumps must lift the peak day's water</source>
      <translation>En las que las bombas deben elevar el agua del día de máxima demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Pumping hours a day</source>
      <translation>Horas de bombeo al día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>NPSH margin (m)</source>
      <translation>Margen de NPSH (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/options_page.py" />
      <source>Prices and rates…</source>
      <translation>Precios y tasas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>the whole catalogue</source>
      <translation>todo el catálogo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>More options</source>
      <translation>Más opciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Open a catalogue…</source>
      <translation>Abrir un catálogo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Pegar de hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Table (*.csv *.txt *.xlsx)</source>
      <translation>Tabla (*.csv *.txt *.xlsx)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/parts.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A table with a row for each size, under headings such as: Material, DN, Inside diameter (mm), Hazen-Williams C, Class (bar), Price per m. US units are read too.</source>
      <translation>Una tabla con una fila por diámetro, bajo encabezados como: Material, DN, Diámetro interior (mm), C de Hazen-Williams, Clase (bar), Precio por m. También se leen unidades estadounidenses.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>For pipes with other choices. A pipe in several groups follows the last.</source>
      <translation>Para tuberías con otras opciones. Una tubería en varios grupos sigue el último.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Add a group</source>
      <translation>Añadir grupo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipes to design</source>
      <translation>Tuberías por diseñar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipe catalogue</source>
      <translation>Catálogo de tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Nothing is picked.</source>
      <translation>No se ha elegido nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>All pipes</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Pipes ({count}): {ids}</source>
      <translation>Tuberías ({count}): {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>by the curve</source>
      <translation>según la curva</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Item</source>
      <translation>Partida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Inside (mm)</source>
      <translation>Interior (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Price per m</source>
      <translation>Precio por m</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Keep</source>
      <translation>Mantener</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>As it is, at no cost</source>
      <translation>Como está, sin costo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe of the same size</source>
      <translation>Una tubería nueva del mismo diámetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe of any size</source>
      <translation>Una tubería nueva de cualquier diámetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A lining inside the old pipe</source>
      <translation>Un revestimiento dentro de la tubería vieja</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>A new pipe beside the old one</source>
      <translation>Una tubería nueva junto a la vieja</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>IDs, with ; between them</source>
      <translation>ID, separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Planned: each must be laid</source>
      <translation>Proyectadas: todas deben instalarse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Planned: each may be left out</source>
      <translation>Proyectadas: cada una puede omitirse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Already in the ground</source>
      <translation>Existentes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Lining's price per m</source>
      <translation>Precio del revestimiento por m</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Roughness once lined</source>
      <translation>Rugosidad tras revestir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>as the model takes it</source>
      <translation>en la fórmula del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Lining's thickness (mm)</source>
      <translation>Espesor del revestimiento (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Materials</source>
      <translation>Materiales</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Names, with ; between them</source>
      <translation>Nombres, separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Smallest size (mm)</source>
      <translation>Diámetro mínimo (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Above 1 where laying costs more, such as under a main road</source>
      <translation>Mayor que 1 donde instalar cuesta más, como bajo una avenida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pipes_page.py" />
      <source>Factor on the prices</source>
      <translation>Factor sobre los precios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>A table with a row for each point of each curve, under the headings: Model, Flow (L/s), Head (m), Efficiency (%), NPSH (m), Price. The last three may be left out.</source>
      <translation>Una tabla con una fila por punto de cada curva, bajo los encabezados: Modelo, Caudal (L/s), Altura (m), Rendimiento (%), NPSH (m), Precio. Los tres últimos pueden faltar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>No pump is chosen. Pumps that are not listed here stay as they are.</source>
      <translation>No se elige ninguna bomba. Las bombas que no están en esta lista quedan como están.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Add a pump</source>
      <translation>Añadir bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Pumps to choose</source>
      <translation>Bombas por elegir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Pump catalogue</source>
      <translation>Catálogo de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Flow (L/s)</source>
      <translation>Caudal (L/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Head (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Not yet built: the model's pump cannot be kept</source>
      <translation>Aún no existe: la bomba del modelo no puede mantenerse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>Most units on duty</source>
      <translation>Máximo de unidades en servicio</translation>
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
      <translation>Cota del eje ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>its suction junction's</source>
      <translation>la del nudo de aspiración</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/pumps_page.py" />
      <source>For the NPSH</source>
      <translation>Para el NPSH</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Report…</source>
      <translation>Informe…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The designed EPANET file, the report and the tables</source>
      <translation>El archivo EPANET del diseño, el informe y las tablas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Apply to the model</source>
      <translation>Aplicar al modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Quantities</source>
      <translation>Cantidades</translation>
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
      <translation>Frente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The model holds these works.</source>
      <translation>El modelo ya contiene estas obras.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>The inputs have changed since this design was made.</source>
      <translation>Los datos han cambiado desde que se hizo este diseño.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Web page (*.html)</source>
      <translation>Página web (*.html)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Saved {path}.</source>
      <translation>Se guardó {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Export to a folder</source>
      <translation>Exportar a una carpeta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/result_page.py" />
      <source>Exported to {folder}.</source>
      <translation>Se exportó a {folder}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>No tank is sized. Tanks that are not listed here stay as they are.</source>
      <translation>No se dimensiona ningún tanque. Los que no están en esta lista quedan como están.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Size a tank</source>
      <translation>Dimensionar un tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Mark a new site</source>
      <translation>Marcar nuevo sitio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Tanks are priced under "Prices and rates…" in Options.</source>
      <translation>Los precios de los tanques están en "Precios y tasas…", en Opciones.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Volumes on sale (m³)</source>
      <translation>Volúmenes comerciales (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Fire reserve (m³)</source>
      <translation>Reserva de incendio (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Of the peak day's mean demand</source>
      <translation>De la demanda media del día de máxima demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Emergency reserve (h)</source>
      <translation>Reserva de emergencia (h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Joins junction</source>
      <translation>Se une al nudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Elevation of its floor ({unit})</source>
      <translation>Cota del fondo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Depth of water ({unit})</source>
      <translation>Altura de agua ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Length of its pipe ({unit})</source>
      <translation>Longitud de su tubería ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Build it only if the design needs it</source>
      <translation>Construirlo solo si el diseño lo necesita</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/tanks_page.py" />
      <source>Give the tank an ID.</source>
      <translation>Dé un ID al tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Design the network</source>
      <translation>Diseñar la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Find the cheapest design</source>
      <translation>Buscar el diseño más barato</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Try an example</source>
      <translation>Probar un ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Opens the example town, with a new district to size.</source>
      <translation>Abre la ciudad de ejemplo, con un nuevo barrio por dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Import or open a model in the panel first.</source>
      <translation>Importe o abra primero un modelo en el panel.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>1 Pipes</source>
      <translation>1 Tuberías</translation>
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
      <translation>Opciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>The model's units have changed. Check the values here.</source>
      <translation>Las unidades del modelo han cambiado. Revise los valores aquí.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Tariffs, and limits that are not given here, come from the study "{name}".</source>
      <translation>Las tarifas, y los límites que no se dan aquí, vienen del estudio "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>This design has its own tariffs, from its file.</source>
      <translation>Este diseño tiene sus propias tarifas, de su archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Designing the network</source>
      <translation>Diseñando la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>This design does not keep every limit.</source>
      <translation>Este diseño no cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>The design's operating rules will replace the pumps' controls.</source>
      <translation>Las reglas de operación del diseño sustituirán los controles de las bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Apply the design?</source>
      <translation>¿Aplicar el diseño?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>Applied. Edit &gt; Undo takes it back.</source>
      <translation>Aplicado. Edición &gt; Deshacer lo revierte.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/window.py" />
      <source>No limit was found broken before.</source>
      <translation>No se halló ningún límite incumplido antes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Limit broken</source>
      <translation>Límite incumplido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: pipes</source>
      <translation>Diseño: tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: tanks and pumps</source>
      <translation>Diseño: tanques y bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/design/work_layers.py" />
      <source>Design: broken limits</source>
      <translation>Diseño: límites incumplidos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>it is connected to node {id}, but is drawn ending elsewhere.</source>
      <translation>se conecta al nudo {id}, pero su trazado termina en otro lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Check network</source>
      <translation>Revisar la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Check again</source>
      <translation>Revisar de nuevo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>Errors: {errors}. Warnings: {warnings}. Click one to see it on the map.</source>
      <translation>Errores: {errors}. Advertencias: {warnings}. Haga clic en uno para verlo en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>No problems found. EPANET accepts the network.</source>
      <translation>No se encontraron problemas. EPANET acepta la red.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/check.py" />
      <source>The map has changed since this check. Check again.</source>
      <translation>El mapa cambió desde esta revisión. Revise de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Select the pipes, pumps or valves to reverse on the map first.</source>
      <translation>Seleccione primero en el mapa las tuberías, bombas o válvulas que desea invertir.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Reverse links</source>
      <translation>Invertir líneas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Links reversed: {count}.</source>
      <translation>Líneas invertidas: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Recompute lengths</source>
      <translation>Recalcular longitudes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Pipes measured on the map: {count} of {total}.</source>
      <translation>Tuberías medidas en el mapa: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Take elevations from a raster</source>
      <translation>Tomar cotas de un ráster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/commands.py" />
      <source>Elevations taken: {count}. Nodes outside the raster, left as they were: {left}.</source>
      <translation>Cotas tomadas: {count}. Nudos fuera del ráster, sin cambios: {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>The layer {layer} cannot be edited. Is its file read-only?</source>
      <translation>No se puede editar la capa {layer}. ¿Su archivo es de solo lectura?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>Keep the network connected</source>
      <translation>Mantener la red conectada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>A part of "{edit}" stays in the layer {layer}, which has later edits.</source>
      <translation>Una parte de "{edit}" permanece en la capa {layer}, que tiene cambios posteriores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>To undo "{edit}", first undo the later edits in the layer {layer}.</source>
      <translation>Para deshacer "{edit}", deshaga primero los cambios posteriores en la capa {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/history.py" />
      <source>To redo "{edit}", first redo the earlier edits in the layer {layer}.</source>
      <translation>Para rehacer "{edit}", rehaga primero los cambios anteriores en la capa {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>{id} had no diameter, and was given {diameter:g} {unit}.</source>
      <translation>{id} no tenía diámetro, y recibió {diameter:g} {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>These have no diameter: {ids}. Fill it in, or undo and use "Add pipes and points from layers", which asks for the field.</source>
      <translation>Estos no tienen diámetro: {ids}. Complételo, o deshaga y use "Añadir tuberías y puntos desde capas", que pregunta por el campo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>{field} has the default value {value} in {ids}.</source>
      <translation>{field} tiene el valor predeterminado {value} en {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>The elevation of {ids} was guessed from nearby nodes, or is 0. Check it.</source>
      <translation>La cota de {ids} se estimó con los nudos cercanos, o es 0. Revísela.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/new_values.py" />
      <source>Elevation guessed</source>
      <translation>Cota estimada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/node_edits.py" />
      <source>Pipe {id} was split. Its line in [{section}] covers the first part only.</source>
      <translation>Se dividió la tubería {id}. Su línea en [{section}] vale solo para el primer tramo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/originals.py" />
      <source>{what}: taken from the field "{field}" of {layer}.</source>
      <translation>{what}: valor del campo "{field}" de {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>"{text}" could be a decimal or thousands. Write {decimal} or {whole}.</source>
      <translation>"{text}" puede indicar decimales o miles. Escriba {decimal} o {whole}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>"{text}" is not a number.</source>
      <translation>"{text}" no es un número.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>There are no numbers to paste. Copy them in the spreadsheet first.</source>
      <translation>No hay números que pegar. Cópielos primero en la hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>Copy two columns, X and Y.</source>
      <translation>Copie dos columnas, X e Y.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/pasting.py" />
      <source>Copy one column or one row of multipliers.</source>
      <translation>Copie una columna o una fila de multiplicadores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Patterns and curves</source>
      <translation>Patrones y curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Patterns</source>
      <translation>Patrones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>demands without a pattern</source>
      <translation>demandas sin patrón</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Hours from the pattern's start</source>
      <translation>Horas desde el inicio del patrón</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Multiplier</source>
      <translation>Multiplicador</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Head</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Efficiency</source>
      <translation>Rendimiento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Opening</source>
      <translation>Apertura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>Flow capacity</source>
      <translation>Capacidad de caudal</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>An ID has 1 to 31 characters, without spaces or semicolons.</source>
      <translation>Un ID tiene de 1 a 31 caracteres, sin espacios ni punto y coma.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>The ID "{id}" is used twice.</source>
      <translation>El ID "{id}" está repetido.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_dialog.py" />
      <source>A pattern needs at least one multiplier.</source>
      <translation>Un patrón necesita al menos un multiplicador.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>It cannot be deleted while it is in use.</source>
      <translation>No se puede eliminar mientras esté en uso.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Description</source>
      <translation>Descripción</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Paste from spreadsheet</source>
      <translation>Pegar de hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Insert row</source>
      <translation>Insertar fila</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Delete rows</source>
      <translation>Eliminar filas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Press New to make one.</source>
      <translation>Pulse Nuevo para crear uno.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Not in use. Choose it in the form of an element.</source>
      <translation>Sin uso. Se asigna en el formulario de un elemento.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/series_page.py" />
      <source>Used by {names} ({count} in all).</source>
      <translation>En uso en {names} ({count} en total).</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_check.py" />
      <source>A line cannot start with a bracket: {line}</source>
      <translation>Una línea no puede empezar con un corchete: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_check.py" />
      <source>Write a decimal point, not a comma: {line}</source>
      <translation>Use punto decimal, no coma: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Controls</source>
      <translation>Controles</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>All options</source>
      <translation>Todas las opciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>All times</source>
      <translation>Todos los tiempos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy</source>
      <translation>Energía</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Leakage</source>
      <translation>Fugas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Initial quality</source>
      <translation>Calidad inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Quality sources</source>
      <translation>Fuentes de calidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Reactions</source>
      <translation>Reacciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Tank mixing</source>
      <translation>Mezcla en tanques</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Map labels</source>
      <translation>Rótulos del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>What the import could not read, or read by a guess. Enter each line's values in the model, then delete the line here. Lines that start with a semicolon are only notes.</source>
      <translation>Lo que la importación no pudo leer, o leyó por suposición. Ingrese en el modelo los valores de cada línea y luego elimínela aquí. Las líneas que empiezan con punto y coma son solo notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Import notes</source>
      <translation>Notas de importación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Not simulated</source>
      <translation>No simulado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>This text is exported after [END].</source>
      <translation>Este texto se exporta después de [END].</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Lines that belong to no element on the map.</source>
      <translation>Líneas de texto que no pertenecen a ningún elemento del mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Duration (h:mm)</source>
      <translation>Duración (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Hydraulic step (h:mm)</source>
      <translation>Paso hidráulico (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pattern step (h:mm)</source>
      <translation>Paso de los patrones (h:mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Clock time at the start</source>
      <translation>Hora de inicio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand multiplier</source>
      <translation>Factor de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy price (per kWh)</source>
      <translation>Precio de la energía (por kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pump efficiency (%)</source>
      <translation>Rendimiento de la bomba (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Controls, rules and options</source>
      <translation>Controles, reglas y opciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Main options</source>
      <translation>Opciones principales</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Written as in EPANET's [{section}], with decimal points. For example:</source>
      <translation>Se escribe como en [{section}] de EPANET, con punto decimal. Por ejemplo:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>The numbers in the model are not converted: they will be read in the new units or formula as they stand. Go on?</source>
      <translation>Los números del modelo no se convierten: se leerán tal cual con las nuevas unidades o la nueva fórmula. ¿Continuar?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand driven</source>
      <translation>Demanda fija</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Pressure driven</source>
      <translation>Dependiente de la presión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Demand model</source>
      <translation>Modelo de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Default demand pattern</source>
      <translation>Patrón de demanda por defecto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_dialog.py" />
      <source>Energy price pattern</source>
      <translation>Patrón de precios de la energía</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>Another window has changed {names} since you opened this editor. Replace that version with yours? If you answer "No", your changes are discarded.</source>
      <translation>Otra ventana cambió {names} desde que usted abrió este editor. ¿Reemplazar esa versión por la suya? Si responde "No", sus cambios se descartan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>Save or undo the edits in the other layers first.</source>
      <translation>Primero guarde o deshaga los cambios en las otras capas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>There is a later change to {names}.</source>
      <translation>Hay un cambio posterior en {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/settings_undo.py" />
      <source>"{edit}" was left as it is. {cause}</source>
      <translation>"{edit}" se dejó como está. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Patterns and curves…</source>
      <translation>Patrones y curvas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Controls, rules and options…</source>
      <translation>Controles, reglas y opciones…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Reverse selected links</source>
      <translation>Invertir líneas seleccionadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Recompute pipe lengths…</source>
      <translation>Recalcular longitudes…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Elevations from a raster…</source>
      <translation>Cotas de un ráster…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Save edits in all layers</source>
      <translation>Guardar cambios en todas las capas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Change patterns and curves</source>
      <translation>Cambiar patrones y curvas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Change controls, rules and options</source>
      <translation>Cambiar controles, reglas y opciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Replace the lengths of the {count} selected pipes with those on the map?</source>
      <translation>¿Reemplazar las longitudes de las {count} tuberías seleccionadas por las del mapa?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Replace the lengths of all {count} pipes with those on the map?</source>
      <translation>¿Reemplazar las longitudes de todas las tuberías ({count}) por las del mapa?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This model has no CRS. Go on only if it is drawn to scale.</source>
      <translation>Este modelo no tiene SRC. Continúe solo si está dibujado a escala.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Add an elevation raster to the project first.</source>
      <translation>Añada primero un ráster de elevación al proyecto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This sets the elevation of the {count} selected junctions and tanks.</source>
      <translation>Se asignará la cota de los {count} nudos y tanques seleccionados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>This sets the elevation of all {count} junctions. Tanks must be selected.</source>
      <translation>Se asignará la cota de todos los nudos ({count}). Los tanques deben seleccionarse.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Elevations from a raster</source>
      <translation>Cotas de un ráster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/tools.py" />
      <source>Raster</source>
      <translation>Ráster</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>A merged pipe has the length of one part. Check it.</source>
      <translation>Una tubería fusionada tiene la longitud de uno solo de sus tramos. Revísela.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>the study "{name}"</source>
      <translation>el estudio "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>link {id}</source>
      <translation>la línea {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/editing/topology.py" />
      <source>Deleted {ids}, still named by {users}. Undo, or run "Check network".</source>
      <translation>Se eliminó {ids}, que aún figura en {users}. Deshaga el cambio o use "Revisar la red".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>This page is only in English.</source>
      <translation>Esta página solo está en inglés.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>Tutorial</source>
      <translation>Tutorial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/help/window.py" />
      <source>The manual's page {path} cannot be read. Install the plugin again.</source>
      <translation>No se puede leer la página {path} del manual. Instale el complemento de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Install packages for Pump Planner</source>
      <translation>Instalar paquetes para Pump Planner</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Download from the internet (PyPI)</source>
      <translation>Descargar de internet (PyPI)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Take from a folder of wheels (.whl files for Python {version} on {system})</source>
      <translation>Tomar de una carpeta de wheels (archivos .whl para Python {version} en {system})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Copy the commands</source>
      <translation>Copiar los comandos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>It all goes into the plugin's own folder. QGIS and its packages stay as they are, and no administrator rights are needed.</source>
      <translation>Todo se instala en la carpeta del complemento. QGIS y sus paquetes no cambian, y no se necesitan permisos de administrador.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>EPANET 2.3 is added too, where possible.</source>
      <translation>También se añade EPANET 2.3, si es posible.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner has all that it needs. EPANET 2.3 can be added.</source>
      <translation>Pump Planner tiene todo lo necesario. Se puede añadir EPANET 2.3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner has all that it needs.</source>
      <translation>Pump Planner tiene todo lo necesario.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Choose a folder that holds .whl files.</source>
      <translation>Elija una carpeta que contenga archivos .whl.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Installing. You can go on working in QGIS.</source>
      <translation>Instalando. Puede seguir trabajando en QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Restart QGIS, and try again.</source>
      <translation>Reinicie QGIS e inténtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>Pump Planner is ready, with {engine}.</source>
      <translation>Pump Planner está listo, con {engine}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>To install by hand, open the OSGeo4W Shell from the Start menu, run these commands, and restart QGIS:</source>
      <translation>Para instalar a mano, abra OSGeo4W Shell desde el menú Inicio, ejecute estos comandos y reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>To install by hand, run these commands in a terminal, and restart QGIS:</source>
      <translation>Para instalar a mano, ejecute estos comandos en una terminal y reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/dialog.py" />
      <source>The installation failed. {cause}</source>
      <translation>La instalación falló. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's own numpy is missing or broken. Install QGIS again.</source>
      <translation>El numpy de QGIS falta o está dañado. Vuelva a instalar QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>wntr was not added. {cause}</source>
      <translation>No se añadió wntr. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>EPANET 2.3 was not added. {cause}</source>
      <translation>No se añadió EPANET 2.3. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>The packages were fetched, but do not load in this QGIS: {cause}</source>
      <translation>Los paquetes se descargaron, pero no cargan en este QGIS: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>Its library does not run on this computer.</source>
      <translation>Su biblioteca no funciona en este equipo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's Python cannot open secure connections, because its ssl module does not load. Install from a folder of wheels.</source>
      <translation>El Python de QGIS no puede abrir conexiones seguras, porque su módulo ssl no se carga. Instale desde una carpeta de wheels.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>The package index cannot be reached. Check the connection and QGIS's proxy settings, or install from a folder of wheels. pip says: {cause}</source>
      <translation>No se puede acceder al índice de paquetes. Revise la conexión y el proxy de QGIS, o instale desde una carpeta de wheels. pip indica: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>QGIS's Python has no pip. Add the package python3-pip, with OSGeo4W Setup on Windows or the package manager on Linux.</source>
      <translation>El Python de QGIS no tiene pip. Añada el paquete python3-pip, con OSGeo4W Setup en Windows o con el gestor de paquetes en Linux.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>No wheel of {package} was found that fits Python {version} on {system}.</source>
      <translation>No se encontró un wheel de {package} para Python {version} en {system}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/installer.py" />
      <source>pip says: {cause}</source>
      <translation>pip indica: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/interpreter.py" />
      <source>The Python program that belongs to QGIS was not found in {folder}.</source>
      <translation>No se encontró el programa Python de QGIS en {folder}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/interpreter.py" />
      <source>Cancelled. Nothing was installed.</source>
      <translation>Cancelado. No se instaló nada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/packages.py" />
      <source>These Python packages are missing: {names}.</source>
      <translation>Faltan estos paquetes de Python: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/install/packages.py" />
      <source>Without wntr, results are not checked in EPANET 2.2, pipes cannot be merged while searching, and scripts cannot exchange models with WNTR. All else works.</source>
      <translation>Sin wntr, los resultados no se comprueban en EPANET 2.2, no se pueden fusionar tuberías al buscar y los scripts no intercambian modelos con WNTR. Todo lo demás funciona.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/locale_numbers.py" />
      <source>Write "{text}" without thousands separators, and with "{mark}" for decimals.</source>
      <translation>Escriba "{text}" sin separadores de miles y con "{mark}" para los decimales.</translation>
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
      <translation>{flow}, una por línea: 2.5 patrón ;categoría</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Start node</source>
      <translation>Nudo inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>End node</source>
      <translation>Nudo final</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Other demands</source>
      <translation>Otras demandas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Emitter coefficient</source>
      <translation>Coeficiente del emisor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Minimum volume</source>
      <translation>Volumen mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Can overflow</source>
      <translation>Puede rebosar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Length follows the map</source>
      <translation>Longitud según el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Relative speed</source>
      <translation>Velocidad relativa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Speed pattern</source>
      <translation>Patrón de velocidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Efficiency curve</source>
      <translation>Curva de rendimiento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Energy price</source>
      <translation>Precio de la energía</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>per kWh</source>
      <translation>por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Price pattern</source>
      <translation>Patrón de precios</translation>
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
      <translation>Válvula de retención</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure reducing (PRV)</source>
      <translation>Reductora de presión (PRV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure sustaining (PSV)</source>
      <translation>Sostenedora de presión (PSV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Pressure breaker (PBV)</source>
      <translation>De rotura de carga (PBV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Flow control (FCV)</source>
      <translation>Limitadora de caudal (FCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Throttle control (TCV)</source>
      <translation>De regulación (TCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>General purpose (GPV)</source>
      <translation>De propósito general (GPV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/captions.py" />
      <source>Positional control (PCV)</source>
      <translation>De control por posición (PCV)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Import an EPANET file</source>
      <translation>Importar un archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>The import was cancelled.</source>
      <translation>Se canceló la importación.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Reading {name}</source>
      <translation>Leyendo {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Writing {name}</source>
      <translation>Escribiendo {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Open a model</source>
      <translation>Abrir un modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Export an EPANET file</source>
      <translation>Exportar un archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>EPANET file (*.inp)</source>
      <translation>Archivo de EPANET (*.inp)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>{path} already exists. Replace it?</source>
      <translation>{path} ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>Exported {path}.</source>
      <translation>Se exportó {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>{name} has {nodes} nodes and {links} links.</source>
      <translation>{name} tiene {nodes} nudos y {links} líneas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>An EPANET file does not name its coordinate system. Choose the one that it was drawn in, or none for a schematic. Its first node lies at x {x}, y {y}.</source>
      <translation>Un archivo de EPANET no indica su sistema de coordenadas. Elija aquel en el que se dibujó, o ninguno si es un esquema. Su primer nudo está en x {x}, y {y}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/commands.py" />
      <source>EPANET file (*.inp *.INP);;All files (*)</source>
      <translation>Archivo de EPANET (*.inp *.INP);;Todos los archivos (*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is damaged: {part} is missing or unreadable. Restore it from a backup.</source>
      <translation>{path} está dañado: {part} falta o es ilegible. Restáurelo de una copia de seguridad.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>Cannot read {path}: there is no such file.</source>
      <translation>No se puede leer {path}: el archivo no existe.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is not a Pump Planner model. Import an .inp file to make one.</source>
      <translation>{path} no es un modelo de Pump Planner. Importe un archivo .inp para crear uno.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} is damaged: a part of the file is missing or unreadable, as after a copy that did not finish. Copy it again, or restore it from a backup.</source>
      <translation>{path} está dañado: una parte del archivo falta o es ilegible, como tras una copia interrumpida. Cópielo de nuevo o restáurelo de una copia de seguridad.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/database.py" />
      <source>{path} has format version {version}, written by {writer}. This Pump Planner reads up to version {known}. Update the plugin to open it.</source>
      <translation>{path} tiene la versión de formato {version}, escrita por {writer}. Este Pump Planner lee hasta la versión {known}. Actualice el complemento para abrirlo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>None: local coordinates</source>
      <translation>Ninguno: coordenadas locales</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the encoding…</source>
      <translation>Elegir la codificación…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Letters in titles and comments</source>
      <translation>Letras en títulos y comentarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>With a coordinate system, pipe lengths are measured on the ground. Without one, a map unit counts as a metre, or as a foot with US flow units.</source>
      <translation>Con un sistema de coordenadas, las longitudes de las tuberías se miden sobre el terreno. Sin él, una unidad del mapa equivale a un metro, o a un pie con unidades de caudal de EE. UU.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>New model</source>
      <translation>Nuevo modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the file's encoding</source>
      <translation>Elija la codificación del archivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European</source>
      <translation>Europeo occidental</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European, DOS</source>
      <translation>Europeo occidental, DOS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Portuguese, DOS</source>
      <translation>Portugués, DOS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Western European, old Mac</source>
      <translation>Europeo occidental, Mac antiguo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Central European</source>
      <translation>Centroeuropeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Cyrillic</source>
      <translation>Cirílico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Greek</source>
      <translation>Griego</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Turkish</source>
      <translation>Turco</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Hebrew</source>
      <translation>Hebreo</translation>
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
      <translation>Tailandés</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Japanese</source>
      <translation>Japonés</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Simplified Chinese</source>
      <translation>Chino simplificado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Traditional Chinese</source>
      <translation>Chino tradicional</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Korean</source>
      <translation>Coreano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Choose the encoding in which these lines of the file read properly.</source>
      <translation>Elija la codificación con la que estas líneas del archivo se leen bien.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/dialogs.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/documents.py" />
      <source>{path} holds nothing named "{name}".</source>
      <translation>{path} no contiene nada llamado "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/features.py" />
      <source>The layer {layer} has lost its field "{field}". Undo its removal.</source>
      <translation>La capa {layer} perdió su campo "{field}". Deshaga su eliminación.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must be above zero.</source>
      <translation>Debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must not be negative.</source>
      <translation>No puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>1 to 31 characters, without semicolons.</source>
      <translation>De 1 a 31 caracteres, sin punto y coma.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>One demand a line, with a decimal point: 2.5 pattern ;category</source>
      <translation>Una demanda por línea, con punto decimal: 2.5 patrón ;categoría</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must be given.</source>
      <translation>Es obligatorio.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Above zero, or empty for that of the next pipe.</source>
      <translation>Mayor que cero, o vacío para usar el de la tubería vecina.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Above zero, or empty to measure the map.</source>
      <translation>Mayor que cero, o vacío para medir en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>Must lie between the minimum and maximum levels.</source>
      <translation>Debe estar entre los niveles mínimo y máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/forms.py" />
      <source>A general purpose valve needs a head-loss curve.</source>
      <translation>Una válvula de propósito general necesita una curva de pérdidas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>The name of a model must end in .gpkg: {path}</source>
      <translation>El nombre de un modelo debe terminar en .gpkg: {path}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>Cancelled. {path} was not written.</source>
      <translation>Cancelado. No se guardó {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} already exists. Choose another name.</source>
      <translation>{path} ya existe. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} is open in QGIS. Close it there, or choose another name. If no QGIS has it open, on this computer or another, delete {mark}.</source>
      <translation>{path} está abierto en QGIS. Ciérrelo allí o elija otro nombre. Si ningún QGIS lo tiene abierto, en este equipo o en otro, elimine {mark}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{path} is open in QGIS or another program. Close it, or choose another name.</source>
      <translation>{path} está abierto en QGIS o en otro programa. Ciérrelo o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>"{crs}" is not a known CRS. Give a code such as EPSG:31983.</source>
      <translation>"{crs}" no es un SRC conocido. Indique un código como EPSG:31983.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/geopackage.py" />
      <source>{crs} is in degrees, but node {id} lies at {x}, {y}. Choose the projected CRS that the model was drawn in, or none.</source>
      <translation>{crs} está en grados, pero el nudo {id} está en {x}, {y}. Elija el SRC proyectado en el que se dibujó el modelo, o ninguno.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/layers.py" />
      <source>The layer {layer} has a filter that hides elements. Clear it first.</source>
      <translation>La capa {layer} tiene un filtro que oculta elementos. Quítelo primero.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/messages.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/messages.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Junctions</source>
      <translation>Nudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Reservoirs</source>
      <translation>Embalses</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Pipes</source>
      <translation>Tuberías</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/project_layers.py" />
      <source>Valves</source>
      <translation>Válvulas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/records.py" />
      <source>A newer Pump Planner has changed {path}. Update the plugin.</source>
      <translation>Un Pump Planner más nuevo cambió {path}. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/saving.py" />
      <source>The new IDs are not yet in the controls and studies. Save again.</source>
      <translation>Los nuevos ID aún no están en los controles y estudios. Guarde de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/saving.py" />
      <source>The layer {layer} could not be saved: {cause}</source>
      <translation>No se pudo guardar la capa {layer}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/stored.py" />
      <source>Another window has changed {names} in {path}, so this change was not stored. Open the model again to see the other version.</source>
      <translation>Otra ventana cambió {names} en {path}, así que este cambio no se guardó. Abra de nuevo el modelo para ver la otra versión.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/model/stored.py" />
      <source>the scenarios</source>
      <translation>los escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today for infeasible limits ({count})</source>
      <translation>Aceptar si no empeora lo que no tiene solución ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today for limits broken today ({count})</source>
      <translation>Aceptar si no empeora lo ya incumplido hoy ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Accept no worse than today here</source>
      <translation>Aceptar aquí si no empeora lo actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>Click one to see it on the map.</source>
      <translation>Haga clic en uno para verlo en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>None is broken.</source>
      <translation>No se incumple ninguno.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/broken_limits.py" />
      <source>The study "{name}" now accepts that. Run it again.</source>
      <translation>El estudio "{name}" ya lo acepta. Ejecútelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_picture.py" />
      <source>Click or drag to see that time on the map.</source>
      <translation>Haga clic o arrastre para ver ese instante en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>All day</source>
      <translation>Todo el día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_values.py" />
      <source>{plan} (today {today})</source>
      <translation>{plan} (hoy {today})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/chart_view.py" />
      <source>One usual day, with the model's own demand. The map shows it too. On other days the rules switch at other times.</source>
      <translation>Un día típico, con la demanda del propio modelo. El mapa también lo muestra. Otros días, las reglas maniobran a otras horas.</translation>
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
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/decision_table.py" />
      <source>{id} (missing)</source>
      <translation>{id} (no existe)</translation>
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
      <translation>Se canceló el diagnóstico.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/diagnosis_view.py" />
      <source>See Limits. Ease those that are broken, or search for longer.</source>
      <translation>Consulte Límites. Relaje los que se incumplen o busque durante más tiempo.</translation>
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
      <translation>Están seleccionados en el mapa. Edítelos en sus capas. Los controles están en "Editar y revisar", en el paso 1.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>1 Model</source>
      <translation>1 Modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>2 Pick</source>
      <translation>2 Elegir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>3 Run</source>
      <translation>3 Ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>4 Result</source>
      <translation>4 Resultado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/dock.py" />
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>How much this matters to you</source>
      <translation>Cuánto le importa este objetivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>A larger lead counts for more</source>
      <translation>Una ventaja mayor cuenta más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Otherwise any lead over another plan counts fully, however small.</source>
      <translation>Si no, cualquier ventaja sobre otro plan cuenta por completo, por pequeña que sea.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Best first, by PROMETHEE II</source>
      <translation>De mejor a peor, según PROMETHEE II</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/front_view.py" />
      <source>Plans to choose from: click one to show it. The star suits your weights best.</source>
      <translation>Planes para elegir: haga clic en uno para verlo. La estrella es el que mejor se ajusta a sus pesos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Change by hand: {name}</source>
      <translation>Cambiar a mano: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Slots of {minutes} min</source>
      <translation>Intervalos de {minutes} min</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Keep as a new plan</source>
      <translation>Guardar como plan nuevo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Click a slot to switch it. A figure such as 20′ gives its minutes on.</source>
      <translation>Haga clic en un intervalo para encenderlo o apagarlo. Una cifra como 20′ indica sus minutos en marcha.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>For a speed or a setting, type the value; 0 stops a pump.</source>
      <translation>Para una velocidad o una consigna, escriba el valor; 0 detiene la bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Close without keeping your changes?</source>
      <translation>¿Cerrar sin guardar los cambios?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Simulating</source>
      <translation>Simulando</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>Your changes move the cost by {change}.</source>
      <translation>Sus cambios varían el costo en {change}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>No limit is broken.</source>
      <translation>No se incumple ningún límite.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/hand_editor.py" />
      <source>{name}, changed by hand</source>
      <translation>{name}, cambiado a mano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/map_choices.py" />
      <source>The time that the map shows</source>
      <translation>La hora que muestra el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/map_choices.py" />
      <source>Tables of results at the map's time</source>
      <translation>Tablas de resultados a la hora del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Import an EPANET file…</source>
      <translation>Importar archivo de EPANET…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Try the example town</source>
      <translation>Probar la ciudad de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Other ways to start</source>
      <translation>Otras formas de empezar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Open a model…</source>
      <translation>Abrir un modelo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Build a model from layers…</source>
      <translation>Construir un modelo a partir de capas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Start an empty model…</source>
      <translation>Crear un modelo vacío…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Edit and check</source>
      <translation>Editar y revisar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Export as INP…</source>
      <translation>Exportar como INP…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Your layers and customers</source>
      <translation>Sus capas y usuarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Model in this project</source>
      <translation>Modelo de este proyecto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Pump Planner finds a cheaper way to run your pumps within your limits. Start with your EPANET model, or try the example.</source>
      <translation>Pump Planner busca una forma más barata de operar sus bombas dentro de sus límites. Empiece con su modelo de EPANET o pruebe el ejemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Choose pipes, tanks and pumps for your model</source>
      <translation>Elige tuberías, tanques y bombas para su modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Design the network…</source>
      <translation>Diseñar la red…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>A calculator for one pump, one main and one tank. It needs no model.</source>
      <translation>Una calculadora para una bomba, una impulsión y un tanque. No necesita modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Size a main and a tank…</source>
      <translation>Dimensionar impulsión y tanque…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Choose a model to work on.</source>
      <translation>Elija un modelo con el que trabajar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/model_page.py" />
      <source>Edit the layers with QGIS's digitising tools. Runs use what is on the map.</source>
      <translation>Edite las capas con las herramientas de digitalización de QGIS. Los cálculos usan lo que hay en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Add selection</source>
      <translation>Añadir selección</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Add the features selected in QGIS</source>
      <translation>Añadir los objetos seleccionados en QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>All pumps</source>
      <translation>Todas las bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Valve curve…</source>
      <translation>Curva de válvula…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Zoom to</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Next: limits and run</source>
      <translation>Siguiente: límites y ejecución</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Simulates the model as it stands, and maps its pressures and flows</source>
      <translation>Simula el modelo tal como está y muestra en el mapa sus presiones y caudales</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>See how it runs today</source>
      <translation>Ver la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Today's controls that the plan replaces:</source>
      <translation>Controles actuales que el plan sustituye:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Click pumps, valves, tanks or pipes, or drag a box. Click again to remove.</source>
      <translation>Haga clic en bombas, válvulas, tanques o tuberías, o trace un recuadro. Otro clic los quita.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>With nothing picked, the plan covers every pump.</source>
      <translation>Si no elige nada, el plan abarca todas las bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>Driven links…</source>
      <translation>Líneas controladas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>A throttle starts with an example curve. Enter its maker's.</source>
      <translation>Una válvula de regulación parte de una curva de ejemplo. Introduzca la del fabricante.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>There is no pump, valve, tank or pipe there.</source>
      <translation>Ahí no hay ninguna bomba, válvula, tanque ni tubería.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>First select pumps, valves, tanks or pipes with QGIS's selection tools.</source>
      <translation>Seleccione primero bombas, válvulas, tanques o tuberías con las herramientas de selección de QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>The model has no pumps.</source>
      <translation>El modelo no tiene bombas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/pick_page.py" />
      <source>{id} is a check valve, which cannot be operated.</source>
      <translation>{id} es una válvula de retención y no se puede maniobrar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>Plot</source>
      <translation>Graficar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>Click junctions, pipes, pumps, valves or tanks on the map to plot them.</source>
      <translation>Haga clic en nudos, tuberías, bombas, válvulas o tanques del mapa para graficarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>{id} is not in this result. Run again.</source>
      <translation>{id} no está en este resultado. Ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/plot_tool.py" />
      <source>The charts hold {count} elements. Click one again to remove it.</source>
      <translation>Los gráficos admiten {count} elementos. Vuelva a hacer clic en uno para quitarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Rule {name}: {text}</source>
      <translation>Regla {name}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Speed pattern {name} of {id}</source>
      <translation>Patrón de velocidad {name} de {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>{link} is interlocked with {pumps}, and follows the plan.</source>
      <translation>{link} está enclavada con {pumps} y sigue el plan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Nothing: no control acts on these elements today.</source>
      <translation>Ninguno: hoy ningún control actúa sobre estos elementos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/replaced_controls_view.py" />
      <source>Checking the study</source>
      <translation>Comprobando el estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>report</source>
      <translation>informe</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>operator's sheet</source>
      <translation>hoja del operador</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>The optimised EPANET file…</source>
      <translation>El archivo de EPANET optimizado…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Everything, with the tables as CSV…</source>
      <translation>Todo, con las tablas en CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Report as PDF…</source>
      <translation>Informe en PDF…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Report as HTML…</source>
      <translation>Informe en HTML…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Operator's sheet as PDF…</source>
      <translation>Hoja del operador en PDF…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Set-points for SCADA as CSV…</source>
      <translation>Consignas para el SCADA en CSV…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>This plan breaks limits.</source>
      <translation>Este plan incumple límites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export it anyway?</source>
      <translation>¿Exportarlo de todos modos?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>{name}, plan {number}</source>
      <translation>{name}, plan {number}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export the plan</source>
      <translation>Exportar el plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>Export into a new folder in</source>
      <translation>Exportar a una carpeta nueva en</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_export.py" />
      <source>The model has been edited since this result was made.</source>
      <translation>El modelo se editó después de obtener este resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>What the map shows</source>
      <translation>Qué muestra el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Play on the map</source>
      <translation>Reproducir en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Change by hand</source>
      <translation>Cambiar a mano</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Enlarge</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Profile, pump curves, water age, fire flow, zones and measurements</source>
      <translation>Perfil, curvas de las bombas, edad del agua, caudal de incendio, zonas y mediciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Analyse…</source>
      <translation>Analizar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Today's operation</source>
      <translation>Operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Out of date: the study in use differs from this result's. Run again.</source>
      <translation>Desactualizado: el estudio en uso difiere del de este resultado. Ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Delete the plan "{name}"?</source>
      <translation>¿Eliminar el plan "{name}"?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>The model has no energy prices. Add a tariff in step 3 to see costs.</source>
      <translation>El modelo no tiene precios de energía. Añada una tarifa en el paso 3 para ver los costos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>Today's operation breaks limits, so comparing can mislead. See Notes.</source>
      <translation>La operación actual incumple límites, así que la comparación puede engañar. Vea Notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_page.py" />
      <source>With the current controls, tank {id} ends lower than it began. See Notes.</source>
      <translation>Con los controles actuales, el tanque {id} termina más bajo de lo que empezó. Vea Notas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Usual day</source>
      <translation>Día típico</translation>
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
      <translation>Maniobras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Bill</source>
      <translation>Factura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/result_tabs.py" />
      <source>Why</source>
      <translation>Por qué</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/rules_view.py" />
      <source>Change what governs a pump…</source>
      <translation>Cambiar qué controla una bomba…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/rules_view.py" />
      <source>Governed by</source>
      <translation>Control por</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Tariffs…</source>
      <translation>Tarifas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Limits…</source>
      <translation>Límites…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Governed by…</source>
      <translation>Control por…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Pump data…</source>
      <translation>Datos de bombas…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>More options…</source>
      <translation>Más opciones…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>the model's own emitters</source>
      <translation>los emisores del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Operating rules (for weeks)</source>
      <translation>Reglas de operación (semanas)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Timetable (one day)</source>
      <translation>Programación horaria (un día)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Rules are start and stop levels that hold while demand varies. A timetable switches by the clock, for one forecast from the model's starting levels.</source>
      <translation>Las reglas son niveles de arranque y parada que sirven aunque varíe la demanda. La programación horaria maniobra por reloj, para un solo pronóstico, desde los niveles iniciales del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Kind of plan</source>
      <translation>Tipo de plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Aim for</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Leakage today (%)</source>
      <translation>Fugas actuales (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Search for (seconds)</source>
      <translation>Buscar durante (segundos)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Start from the plan in step 4</source>
      <translation>Partir del plan del paso 4</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Cancel and keep the best plan</source>
      <translation>Cancelar y conservar el mejor plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Simulate today's operation only</source>
      <translation>Simular solo la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>no limit</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Checking the best plan so far…</source>
      <translation>Comprobando el mejor plan hasta ahora…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Plans tried: {count}</source>
      <translation>Planes probados: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Trying rules on days of varying demand.</source>
      <translation>Probando reglas en días de demanda variable.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>No plan keeps every limit yet.</source>
      <translation>Aún ningún plan cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/run_page.py" />
      <source>Best so far. {objective}: {value}</source>
      <translation>El mejor hasta ahora. {objective}: {value}</translation>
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
      <translation>Cada cambio en un estudio se guarda de inmediato en el modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Studies</source>
      <translation>Estudios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>New study</source>
      <translation>Nuevo estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Rename…</source>
      <translation>Renombrar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Open a study file…</source>
      <translation>Abrir un archivo de estudio…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Save as a study file…</source>
      <translation>Guardar como archivo de estudio…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Delete the study "{name}"? Its plans are kept.</source>
      <translation>¿Eliminar el estudio "{name}"? Sus planes se conservan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Open a study file</source>
      <translation>Abrir un archivo de estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Study (*.json)</source>
      <translation>Estudio (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/panel/study_bar.py" />
      <source>Save the study</source>
      <translation>Guardar el estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>Install packages…</source>
      <translation>Instalar paquetes…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>A Python package that Pump Planner needs does not load: {cause}</source>
      <translation>No se puede cargar un paquete de Python que Pump Planner necesita: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/plugin.py" />
      <source>Install…</source>
      <translation>Instalar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>epanet,water,network,pump</source>
      <translation>epanet,agua,red,bomba,bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>In QGIS, choose Plugins &gt; Pump Planner &gt; Install packages.</source>
      <translation>En QGIS, elija Complementos &gt; Pump Planner &gt; Instalar paquetes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>All files (*.*)</source>
      <translation>Todos los archivos (*.*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Encoding of the EPANET file, such as cp1252</source>
      <translation>Codificación del archivo de EPANET, como cp1252</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Replace other results in the folder</source>
      <translation>Reemplazar otros resultados de la carpeta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/algorithm.py" />
      <source>Folder for the results</source>
      <translation>Carpeta de resultados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Gives a model's junctions the consumption of meter points, or of areas with population, by category and pattern, and adds the losses. It changes the model itself.
Running again under the same name replaces the earlier result. The notes list the customers that were left out.</source>
      <translation>Asigna a los nudos de un modelo el consumo de medidores, o de áreas con población, por categoría y patrón, y añade las pérdidas. Cambia el propio modelo.
Repetir con el mismo nombre sustituye el resultado anterior. Las notas enumeran los usuarios excluidos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Customers</source>
      <translation>Usuarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Greatest distance (m; 100 if not set)</source>
      <translation>Distancia máxima (m; 100 si no se indica)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Pattern of the other customers</source>
      <translation>Patrón de los demás usuarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Replace the model's own demands</source>
      <translation>Sustituir las demandas propias del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Only undo the allocation</source>
      <translation>Solo deshacer la asignación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Allocated flow</source>
      <translation>Caudal asignado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Flow left out</source>
      <translation>Caudal excluido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/allocate.py" />
      <source>Customers left out</source>
      <translation>Usuarios excluidos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Makes a network from layers of pipes, reservoirs, tanks, pumps, valves and junctions, or adds it to a model. Ends within the tolerance are joined, and a pipe is split where another ends on it. Pipes that only cross stay apart.
More fields are under the advanced parameters. A unit that is not chosen is the model's. The notes list all that was assumed or left out.</source>
      <translation>Construye una red a partir de capas de tuberías, embalses, tanques, bombas, válvulas y nudos, o la añade a un modelo. Los extremos dentro de la tolerancia se unen, y una tubería se divide donde otra termina en ella. Las tuberías que solo se cruzan quedan separadas.
Hay más campos en los parámetros avanzados. Una unidad no elegida es la del modelo. Las notas enumeran todo lo supuesto o excluido.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Snapping tolerance (m; 0.5 if not set)</source>
      <translation>Tolerancia de ajuste (m; 0,5 si no se indica)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Roughness by material and age</source>
      <translation>Rugosidad por material y edad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Year up to which ages count</source>
      <translation>Año hasta el que se cuentan las edades</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Model to add to</source>
      <translation>Modelo al que añadir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Only undo that model's last import from layers</source>
      <translation>Solo deshacer la última importación de capas de ese modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Add the layers to the project</source>
      <translation>Añadir las capas al proyecto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Replace an existing model, with its studies and plans</source>
      <translation>Reemplazar un modelo existente, con sus estudios y planes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/build.py" />
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{name} must be a number such as 12.5, not "{text}".</source>
      <translation>{name} debe ser un número como 12.5, no "{text}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{name} must be a whole number, not {value:g}.</source>
      <translation>{name} debe ser un número entero, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>{path} already exists. Choose another name, or allow replacing it.</source>
      <translation>{path} ya existe. Elija otro nombre o permita reemplazarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/call.py" />
      <source>Choose another folder, or allow replacing other results.</source>
      <translation>Elija otra carpeta o permita reemplazar otros resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Lists what is wrong with a model as it was last saved: loose ends, duplicate IDs, parts cut off from water, impossible values, missing curves and patterns, and whatever EPANET refuses.
Each problem becomes a point on its element. An error stops EPANET from running; a warning does not.</source>
      <translation>Enumera los problemas de un modelo, tal como se guardó por última vez: extremos sueltos, ID repetidos, partes aisladas del suministro, valores imposibles, curvas y patrones que faltan y todo lo que EPANET rechace.
Cada problema se marca con un punto sobre su elemento. Un error impide ejecutar EPANET; una advertencia, no.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Stop with a failure if there is an error</source>
      <translation>Terminar con fallo si hay algún error</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Has no errors</source>
      <translation>Sin errores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Number of errors</source>
      <translation>Número de errores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Number of warnings</source>
      <translation>Número de advertencias</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/check.py" />
      <source>Errors: {count}. The first: {error}</source>
      <translation>Errores: {count}. El primero: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Chooses the pipes, tanks and pumps of least cost that keep the limits in every loading case. The folder gets the designed EPANET file, the report and the bill of quantities.
Give a catalogue, the pipes and a minimum pressure. For fire flows, tanks and pumps, state the design in the panel and name it here, or give a design file. What you set here overrides it.</source>
      <translation>Elige las tuberías, tanques y bombas de menor costo que cumplen los límites en todos los casos de carga. La carpeta recibe el archivo EPANET del diseño, el informe y las cantidades de obra.
Indique un catálogo, las tuberías y una presión mínima. Para caudales de incendio, tanques y bombas, defina el diseño en el panel y dé aquí su nombre, o indique un archivo de diseño. Lo que fije aquí prevalece sobre él.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Model or EPANET file (*.gpkg *.inp)</source>
      <translation>Modelo o archivo de EPANET (*.gpkg *.inp)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Model or EPANET file</source>
      <translation>Modelo o archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Name of a design in the model</source>
      <translation>Nombre de un diseño del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Design file</source>
      <translation>Archivo de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Pipes to design: all, or IDs with ; between them</source>
      <translation>Tuberías por diseñar: all, o ID separados por ;</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>These pipes are not yet laid</source>
      <translation>Estas tuberías aún no están instaladas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Lowest pressure, in the network's units</source>
      <translation>Presión mínima, en las unidades de la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Highest velocity, in the network's units</source>
      <translation>Velocidad máxima, en las unidades de la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Store the design in the model, for the panel</source>
      <translation>Guardar el diseño en el modelo, para el panel</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Name of a study in the model</source>
      <translation>Nombre de un estudio del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Study file</source>
      <translation>Archivo de estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Method: auto or sce</source>
      <translation>Método: auto o sce</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Most evaluations</source>
      <translation>Máximo de evaluaciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Workers</source>
      <translation>Tareas en paralelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Broken limits</source>
      <translation>Límites incumplidos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Keeps every limit</source>
      <translation>Cumple todos los límites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Cost of the works</source>
      <translation>Costo de las obras</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Life-cycle cost</source>
      <translation>Costo del ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/design.py" />
      <source>Designed EPANET file</source>
      <translation>Archivo EPANET del diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>A design can be stored only in a model, not in an EPANET file.</source>
      <translation>Un diseño solo puede guardarse en un modelo, no en un archivo EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>Give a design file or the name of a design, but not both.</source>
      <translation>Indique un archivo de diseño o el nombre de un diseño, pero no ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>The model has no design "{name}".</source>
      <translation>El modelo no tiene el diseño "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>Say which pipes are not yet laid.</source>
      <translation>Indique qué tuberías aún no están instaladas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/designing.py" />
      <source>The model holds the design as "{name}".</source>
      <translation>El modelo guarda el diseño como "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Diagnose network</source>
      <translation>Diagnosticar la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Says in seconds why a network cannot keep its limits: a zone that gets too little water, a main that is too narrow, a tank that is too high, a pump that never runs. Each element of a finding becomes a point.</source>
      <translation>Indica en segundos por qué una red no puede cumplir sus límites: una zona que recibe poca agua, una conducción demasiado estrecha, un tanque demasiado alto, una bomba que nunca funciona. Cada elemento de un hallazgo se convierte en un punto.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Findings</source>
      <translation>Hallazgos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/diagnose.py" />
      <source>Number of obstacles</source>
      <translation>Número de obstáculos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Import EPANET file</source>
      <translation>Importar archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Turns an EPANET file into a model: a GeoPackage with layers of junctions, reservoirs, tanks, pipes, pumps and valves. Patterns, curves, controls and options travel with it, and values keep the file's units.
An EPANET file does not name its coordinate system. Choose the one that it was drawn in, or none for a schematic.
Afterwards, press the Pump Planner button to style the layers and work on them.</source>
      <translation>Convierte un archivo de EPANET en un modelo: un GeoPackage con capas de nudos, embalses, tanques, tuberías, bombas y válvulas. Incluye los patrones, curvas, controles y opciones, y los valores conservan las unidades del archivo.
Un archivo de EPANET no indica su sistema de coordenadas. Elija aquel en el que se dibujó, o ninguno si es un esquema.
Después, pulse el botón Pump Planner para dar estilo a las capas y trabajar con ellas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>EPANET file</source>
      <translation>Archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Export EPANET file</source>
      <translation>Exportar archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Writes a model, as it was last saved, as a file that EPANET opens. The model is a GeoPackage made by Pump Planner.</source>
      <translation>Escribe un modelo, tal como se guardó por última vez, en un archivo que EPANET puede abrir. El modelo es un GeoPackage creado por Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/exchange.py" />
      <source>Replace an existing file</source>
      <translation>Reemplazar un archivo existente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>{field}, unit</source>
      <translation>{field}, unidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>{name} needs {count} values in each row.</source>
      <translation>{name} necesita {count} valores en cada fila.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>The model has unsaved edits. Save them and run again.</source>
      <translation>El modelo tiene ediciones sin guardar. Guárdelas y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/mapped.py" />
      <source>This changes {path} itself.</source>
      <translation>Esto cambia el propio {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Reserve (% of the working volume)</source>
      <translation>Reserva (% del volumen útil)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Most starts of each pump over the horizon</source>
      <translation>Máximo de arranques de cada bomba en el horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Horizon (h)</source>
      <translation>Horizonte (h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Most starts of each pump in a mean day</source>
      <translation>Máximo de arranques de cada bomba en un día promedio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Pressure ranges</source>
      <translation>Rangos de presión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Pump totals</source>
      <translation>Totales por bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Energy (kWh)</source>
      <translation>Energía (kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The study holds the tariffs, limits and decisions. Name one of the model's, or give a study file. With neither, a model uses the study last open in the panel; without any study, every pump is taken on or off at the network's own prices. What you set here overrides the study. A model is read as it was last saved.</source>
      <translation>El estudio contiene las tarifas, los límites y las decisiones. Indique uno del modelo o un archivo de estudio. Si no indica ninguno, un modelo usa el último estudio abierto en el panel; si no hay estudios, se decide la marcha o parada de todas las bombas con los precios de la red. Lo que indique aquí prevalece sobre el estudio. El modelo se lee tal como se guardó por última vez.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Runs the network under its own controls, works out the electricity bill, and lists the limits that it breaks. The folder gets result.json and tables in CSV.</source>
      <translation>Simula la red con sus propios controles, calcula la factura eléctrica y enumera los límites que incumple. En la carpeta se guardan result.json y tablas en CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Also write every node and link at every step</source>
      <translation>Escribir también todos los nudos y líneas en cada paso</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Store the plan in the model, for the panel</source>
      <translation>Guardar el plan en el modelo, para el panel</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Today's cost</source>
      <translation>Costo actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The plan as an EPANET file</source>
      <translation>El plan como archivo de EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Optimise operation</source>
      <translation>Optimizar la operación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Searches for the cheapest operation that keeps every limit. The folder gets the plan as an EPANET file (optimized.inp), its schedule, its bill and a report. If no plan keeps every limit, the closest one is written, with what it breaks.</source>
      <translation>Busca la operación más barata que cumpla todos los límites. En la carpeta se guardan el plan como archivo de EPANET (optimized.inp), su programación, su factura y un informe. Si ningún plan cumple todos los límites, se guarda el más cercano, con lo que incumple.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>The search takes 30 seconds unless you or the study set a limit. With a number of evaluations and no time limit, the same seed gives the same plan. After Cancel, the best plan so far is still written to the folder.</source>
      <translation>La búsqueda dura 30 segundos, salvo que usted o el estudio fijen un límite. Con un número de evaluaciones y sin límite de tiempo, la misma semilla da el mismo plan. Si pulsa Cancelar, el mejor plan hallado se guarda igualmente en la carpeta.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Switch only on multiples of (min)</source>
      <translation>Maniobrar solo en múltiplos de (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Schedule</source>
      <translation>Programación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Find operating rules</source>
      <translation>Buscar reglas de operación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Searches for start and stop levels by time of day that keep every limit for weeks of varying demand, at the least cost. Costs are for a mean day, and the saving is against today's controls on the same days. The folder gets the rules as an EPANET file (optimized.inp), the set-points and a report. The search takes 60 seconds unless you or the study set a limit.</source>
      <translation>Busca niveles de arranque y parada, según la hora del día, que cumplan todos los límites durante semanas de demanda variable, con el menor costo. Los costos son de un día promedio, y el ahorro es frente a los controles actuales en los mismos días. La carpeta recibe las reglas como archivo de EPANET (optimized.inp), las consignas y un informe. La búsqueda dura 60 segundos, salvo que usted o el estudio fijen un límite.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Set-points</source>
      <translation>Consignas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Saving (%)</source>
      <translation>Ahorro (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operate.py" />
      <source>Saving a year</source>
      <translation>Ahorro anual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>A plan can be stored only in a model, not in an EPANET file.</source>
      <translation>Un plan solo se puede guardar en un modelo, no en un archivo de EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>The plan is in the folder, but not in the model. {cause}</source>
      <translation>El plan está en la carpeta, pero no en el modelo. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/operating.py" />
      <source>The plan is stored in the model as "{name}".</source>
      <translation>El plan se guardó en el modelo como "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Size a main and a tank</source>
      <translation>Dimensionar impulsión y tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>One pump lifts water through one main to one tank. This finds the diameter, the pump and the tank that cost least to build and run over the years. The folder gets the costs by diameter and the day hour by hour, as tables and charts.
Give the static head, the length and the daily demand, or a lift file: the lift.json of an earlier sizing, which holds every input. What you set here overrides it.
The default prices and tariff are Brazilian, of 2016 (Kuritza et al., 2022). Give your own under the advanced parameters before you rely on a cost.</source>
      <translation>Una bomba eleva el agua a un tanque por una tubería de impulsión. Se buscan el diámetro, la bomba y el tanque con el menor costo de construcción y operación a lo largo de los años. En la carpeta se guardan los costos por diámetro y el día hora por hora, en tablas y gráficos.
Indique la altura geométrica, la longitud y la demanda diaria, o un archivo de bombeo: el lift.json de un dimensionamiento anterior, que contiene todos los datos. Lo que indique aquí prevalece sobre él.
Los precios y la tarifa por defecto son de Brasil, de 2016 (Kuritza et al., 2022). Indique los suyos en los parámetros avanzados antes de confiar en un costo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Static head (m; 0 for friction only, below 0 for gravity)</source>
      <translation>Altura geométrica (m; 0 para solo fricción, menor que 0 para gravedad)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Length of the main (m)</source>
      <translation>Longitud de la impulsión (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Mean daily demand in the first year (m³)</source>
      <translation>Demanda media diaria del primer año (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Growth of demand (% a year; default 2.5)</source>
      <translation>Crecimiento de la demanda (% anual; por defecto 2.5)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Peak over mean day (default 1)</source>
      <translation>Día máximo entre día medio (por defecto 1)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Mean over peak hourly demand (default 0.63)</source>
      <translation>Demanda horaria media entre la máxima (por defecto 0.63)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Horizon (years; default 20)</source>
      <translation>Horizonte (años; por defecto 20)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Interest (% a year; default 10)</source>
      <translation>Interés (% anual; por defecto 10)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Energy inflation (% a year; default 9)</source>
      <translation>Inflación de la energía (% anual; por defecto 9)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Lift file</source>
      <translation>Archivo de bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Lift (*.json)</source>
      <translation>Bombeo (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Demand curve: 24 hourly values from midnight</source>
      <translation>Curva de demanda: 24 valores horarios desde la medianoche</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pipe catalogue: diameter in mm, price of a metre</source>
      <translation>Catálogo de tuberías: diámetro en mm, precio por metro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump costs: power in kW, price</source>
      <translation>Costos de bombas: potencia en kW, precio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Tank costs: volume in m³, price</source>
      <translation>Costos de tanques: volumen en m³, precio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Study file whose one meter gives the tariff</source>
      <translation>Archivo de estudio cuyo único medidor da la tarifa</translation>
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
      <translation>Diámetro (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Tank (m³)</source>
      <translation>Tanque (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump flow (m³/h)</source>
      <translation>Caudal de bombeo (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Pump head (m)</source>
      <translation>Altura de bombeo (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/size.py" />
      <source>Give the static head, the length and the daily demand, or a lift file.</source>
      <translation>Indique la altura geométrica, la longitud y la demanda diaria, o un archivo de bombeo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>The model has unsaved edits, which are left out. Save them and run again.</source>
      <translation>El modelo tiene cambios sin guardar, que no se incluyen. Guárdelos y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>Give a study file or the name of a study, but not both.</source>
      <translation>Indique un archivo de estudio o el nombre de un estudio, pero no ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>An EPANET file holds no studies. Give a model, or a study file.</source>
      <translation>Un archivo de EPANET no contiene estudios. Indique un modelo o un archivo de estudio.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>The model has no study "{name}".</source>
      <translation>El modelo no tiene el estudio "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/processing/sources.py" />
      <source>Study: {name}</source>
      <translation>Estudio: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Valve</source>
      <translation>Válvula</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Lowest level ({unit})</source>
      <translation>Nivel más bajo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Highest level ({unit})</source>
      <translation>Nivel más alto ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Minimum level ({unit})</source>
      <translation>Nivel mínimo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Maximum level ({unit})</source>
      <translation>Nivel máximo ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment.py" />
      <source>Level ({unit})</source>
      <translation>Nivel ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Running</source>
      <translation>En marcha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Stopped</source>
      <translation>Parada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Runs in these hours</source>
      <translation>Horas en marcha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Changes</source>
      <translation>Varía</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Tank</source>
      <translation>Tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/equipment_styles.py" />
      <source>Reservoir</source>
      <translation>Embalse</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Junction</source>
      <translation>Nudo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest pressure ({unit})</source>
      <translation>Presión mínima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest pressure ({unit})</source>
      <translation>Presión máxima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest head ({unit})</source>
      <translation>Menor altura ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest demand ({unit})</source>
      <translation>Mayor demanda ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Lowest pressure, more than today ({unit})</source>
      <translation>Presión mínima, aumento sobre la actual ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest flow ({unit})</source>
      <translation>Mayor caudal ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest velocity ({unit}/s)</source>
      <translation>Velocidad máxima ({unit}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Highest head loss ({unit})</source>
      <translation>Mayor pérdida de carga ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Time closed ({unit})</source>
      <translation>Tiempo cerrado ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Pump</source>
      <translation>Bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Pipe</source>
      <translation>Tubería</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Broken limit</source>
      <translation>Límite incumplido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/features.py" />
      <source>Infeasible for any schedule</source>
      <translation>Inviable con cualquier programación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest pressure</source>
      <translation>Menor presión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest head</source>
      <translation>Menor altura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest demand</source>
      <translation>Mayor demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest flow</source>
      <translation>Mayor caudal</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest velocity</source>
      <translation>Mayor velocidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Highest head loss</source>
      <translation>Mayor pérdida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Over minimum</source>
      <translation>Margen</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Least over minimum</source>
      <translation>Menor margen</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump status</source>
      <translation>Bombas (estado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Schedule of pumps</source>
      <translation>Horarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Valve status</source>
      <translation>Válvulas (estado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Lowest level</source>
      <translation>Nivel más bajo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump hours</source>
      <translation>Horas de bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pressure change</source>
      <translation>Presión (dif.)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Change in hours</source>
      <translation>Horas (dif.)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Table of nodes</source>
      <translation>Tabla de nudos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Table of links</source>
      <translation>Tabla de líneas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pressure against limits</source>
      <translation>Presión y límites</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump schedules</source>
      <translation>Horarios de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Tanks, pumps, valves</source>
      <translation>Tanques, bombas, válvulas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Pump hours and cost</source>
      <translation>Horas y costo de bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/kinds.py" />
      <source>Change from today</source>
      <translation>Cambio frente a lo actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/labels.py" />
      <source>speed</source>
      <translation>velocidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/layers.py" />
      <source>OUT OF DATE: {title}</source>
      <translation>DESACTUALIZADO: {title}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Pumps running</source>
      <translation>Bombas en marcha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Speed</source>
      <translation>Velocidad de giro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Running hours</source>
      <translation>Horas de marcha</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Starts</source>
      <translation>Arranques</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Cost, without demand charges</source>
      <translation>Costo, sin cargos por demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>Hours more than today</source>
      <translation>Horas más que hoy</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>cost</source>
      <translation>costo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/pumps.py" />
      <source>{count} runs, {hours} h</source>
      <translation>{count} períodos, {hours} h</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>Below the minimum</source>
      <translation>Por debajo del mínimo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>Above the maximum</source>
      <translation>Por encima del máximo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>No demand, no limit</source>
      <translation>Sin demanda ni límite</translation>
    </message>
    <message>
      <location filename="../plugin/gis/result_layers/styles.py" />
      <source>For any schedule</source>
      <translation>Siempre incumplido</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>New ID</source>
      <translation>Nuevo ID</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>A copy of</source>
      <translation>Copia de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Add an element</source>
      <translation>Añadir un elemento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>What to set</source>
      <translation>Qué definir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Add a value</source>
      <translation>Añadir un valor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Give a new element its values below, unless it is a copy. A new pump is off today, and the plan decides it.</source>
      <translation>Dé abajo los valores de un elemento nuevo, salvo que sea una copia. Una bomba nueva está parada en la operación actual, y el plan la decide.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>New elements</source>
      <translation>Elementos nuevos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Values, of new elements and the model's</source>
      <translation>Valores, de los elementos nuevos y de los del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>{name} is listed twice.</source>
      <translation>{name} aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Duty flow ({flow})</source>
      <translation>Caudal de diseño ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Duty head ({length})</source>
      <translation>Altura de diseño ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/changes_form.py" />
      <source>Cost to build</source>
      <translation>Costo de construcción</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Scenarios compared</source>
      <translation>Comparación de escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>There are no remarks on this scenario.</source>
      <translation>No hay observaciones sobre este escenario.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Show its plan</source>
      <translation>Ver su plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Save as a report…</source>
      <translation>Guardar como informe…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Wait for the search in step 3 to end, or stop it.</source>
      <translation>Espere a que termine la búsqueda del paso 3, o deténgala.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/comparison_view.py" />
      <source>Save the comparison</source>
      <translation>Guardar la comparación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Looking up scenarios</source>
      <translation>Consultando escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Running scenarios</source>
      <translation>Ejecutando escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/controller.py" />
      <source>Scenario: {name}</source>
      <translation>Escenario: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add the tariffs that your supplier offers, and enter their prices. A scenario can then use one in place of the study's.</source>
      <translation>Añada las tarifas que ofrece su proveedor e introduzca sus precios. Así un escenario podrá usar una en lugar de la del estudio.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a scenario.</source>
      <translation>Añada un escenario.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>As it is</source>
      <translation>Sin cambios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a scenario</source>
      <translation>Añadir escenario</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add one for each tariff</source>
      <translation>Añadir uno por tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>To find which tariff and contracted demand are cheapest</source>
      <translation>Para hallar la tarifa y la potencia contratada más baratas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Add a tariff</source>
      <translation>Añadir tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Tariffs to try</source>
      <translation>Tarifas a probar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Take the prices of pipes and tanks from sizing…</source>
      <translation>Tomar del dimensionamiento los precios de tuberías y tanques…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Search, stress and prices</source>
      <translation>Búsqueda, estrés y precios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>First add the tariffs to compare.</source>
      <translation>Añada primero las tarifas que desea comparar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>as in the study</source>
      <translation>como en el estudio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>The search for each scenario</source>
      <translation>La búsqueda de cada escenario</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Evaluations</source>
      <translation>Evaluaciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Stress-test each plan</source>
      <translation>Prueba de estrés de cada plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Proposed sizes</source>
      <translation>Tamaños propuestos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>They are built already, so keeping the model's size costs nothing</source>
      <translation>Ya están construidos: mantener el tamaño del modelo no cuesta nada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Interest (% a year)</source>
      <translation>Interés (% anual)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/editor.py" />
      <source>Energy inflation (% a year)</source>
      <translation>Inflación de la energía (% anual)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Each scenario varies the study above and gets its own plan: more demand, another tariff or season, a unit out of service, a new size.</source>
      <translation>Cada escenario varía el estudio de arriba y tiene su propio plan: más demanda, otra tarifa o temporada, un equipo fuera de servicio, un nuevo tamaño.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Edit scenarios…</source>
      <translation>Editar escenarios…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Open a scenarios file…</source>
      <translation>Abrir un archivo de escenarios…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Save for the command line…</source>
      <translation>Guardar para la línea de comandos…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run on a Dask cluster…</source>
      <translation>Ejecutar en un clúster Dask…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Delete results of earlier inputs</source>
      <translation>Eliminar resultados de datos anteriores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run the scenarios</source>
      <translation>Ejecutar escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Compare…</source>
      <translation>Comparar…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Stress-test the plan…</source>
      <translation>Prueba de estrés del plan…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Open a scenarios file</source>
      <translation>Abrir un archivo de escenarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Replace the scenarios of this model with those in the file?</source>
      <translation>¿Reemplazar los escenarios de este modelo por los del archivo?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Save for the command line</source>
      <translation>Guardar para la línea de comandos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Run on a Dask cluster</source>
      <translation>Ejecutar en un clúster Dask</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>The scheduler's address (tcp://HOST:PORT)</source>
      <translation>Dirección del planificador (tcp://HOST:PORT)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>Delete the scenario results of other studies and of earlier inputs?</source>
      <translation>¿Eliminar los resultados de escenarios de otros estudios y de datos anteriores?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/page.py" />
      <source>To run: {left} of {total}, for this map and this study.</source>
      <translation>Por ejecutar: {left} de {total}, para este mapa y este estudio.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Demand growth (%)</source>
      <translation>Aumento de demanda (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Season</source>
      <translation>Temporada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>dry</source>
      <translation>seca</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>wet</source>
      <translation>húmeda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Tariffs</source>
      <translation>Tarifas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>every meter</source>
      <translation>todos los medidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>For the meter</source>
      <translation>Para el medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Contracted demand (kW)</source>
      <translation>Potencia contratada (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>as in the tariff</source>
      <translation>como en la tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>For a tariff with a demand charge of its own in the peak hours, such as blue.</source>
      <translation>Para una tarifa con cargo por demanda propio en horario de punta, como la azul.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>In the peak (kW)</source>
      <translation>En punta (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Find the cheapest contracted demand</source>
      <translation>Buscar la potencia contratada más barata</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Several values, such as 10; 20; 30, or several tariffs, try every combination.</source>
      <translation>Con varios valores, como 10; 20; 30, o varias tarifas, se prueban todas las combinaciones.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Proposed diameter (mm)</source>
      <translation>Diámetro propuesto (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Add a pipe</source>
      <translation>Añadir tubería</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Proposed volume (m³)</source>
      <translation>Volumen propuesto (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Add a tank</source>
      <translation>Añadir tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Propose sizes for the selection</source>
      <translation>Proponer tamaños para la selección</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Put the selection out of service</source>
      <translation>Poner la selección fuera de servicio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Select the elements on the map before opening this window.</source>
      <translation>Seleccione los elementos en el mapa antes de abrir esta ventana.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Demand, tariff and sizes</source>
      <translation>Demanda, tarifa y tamaños</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>New and changed elements</source>
      <translation>Elementos nuevos y modificados</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>The network has no pipe "{name}".</source>
      <translation>La red no tiene la tubería "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>The network has no tank "{name}".</source>
      <translation>La red no tiene el tanque "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/scenario_form.py" />
      <source>Enter a size for {name}.</source>
      <translation>Indique un tamaño para {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/storage.py" />
      <source>The scenarios in this model cannot be read: {cause}</source>
      <translation>No se pueden leer los escenarios de este modelo: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>A standard deviation: two errors in three are smaller.</source>
      <translation>Una desviación estándar: dos de cada tres errores son menores.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Trials</source>
      <translation>Ensayos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error in the day's demand (%)</source>
      <translation>Error en la demanda diaria (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error in each hour's demand (%)</source>
      <translation>Error en la demanda de cada hora (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Error at each junction (%)</source>
      <translation>Error en cada nudo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Stress test</source>
      <translation>Prueba de estrés</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Replay the plan</source>
      <translation>Simular el plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Replays the plan unchanged, with nobody stepping in, on days whose demand differs from the model's. The range after each count is its 95 % confidence interval.</source>
      <translation>Simula el plan sin cambios, y sin que nadie intervenga, en días cuya demanda difiere de la del modelo. El rango que sigue a cada recuento es su intervalo de confianza del 95 %.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>Find a plan first.</source>
      <translation>Busque primero un plan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>In {count} of {trials} trials a tank empties or a pressure fails.</source>
      <translation>En {count} de {trials} ensayos se vacía un tanque o falla una presión.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>The supply held in every trial, but other limits broke.</source>
      <translation>El suministro se mantuvo en todos los ensayos, pero se incumplieron otros límites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/scenarios/stress_view.py" />
      <source>The plan kept every limit in every trial.</source>
      <translation>El plan cumplió todos los límites en todos los ensayos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>Searching for a plan</source>
      <translation>Buscando un plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>Opening the plan</source>
      <translation>Abriendo el plan</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/runner.py" />
      <source>This plan is not stored in the model, so export it. {cause}</source>
      <translation>Este plan no está guardado en el modelo; expórtelo. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/session/session.py" />
      <source>Another window has changed the study "{old}". Yours is kept as "{new}".</source>
      <translation>Otra ventana cambió el estudio "{old}". El suyo se guardó como "{new}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{id} has changed since this proposal was made. Size it again.</source>
      <translation>{id} cambió después de esta propuesta. Vuelva a dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>Apply proposed sizes</source>
      <translation>Aplicar los tamaños propuestos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>With the model's own pumps and controls</source>
      <translation>Con las bombas y los controles del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{operation}, every limit is kept, at {cost} for {hours} h.</source>
      <translation>{operation}, se cumplen todos los límites, con un costo de {cost} en {hours} h.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>{operation}, these limits break:</source>
      <translation>{operation}, se incumplen estos límites:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/applying.py" />
      <source>These were already broken before:</source>
      <translation>Estos ya se incumplían antes:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Enter the static head, the length and the daily demand.</source>
      <translation>Introduzca la altura geométrica, la longitud y la demanda diaria.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Size</source>
      <translation>Dimensionar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Inputs, tables and charts</source>
      <translation>Datos, tablas y gráficos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Propose on the map</source>
      <translation>Proponer en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Read the head, the length and the demand from the model</source>
      <translation>Lee del modelo la altura, la longitud y la demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>From the map…</source>
      <translation>Del mapa…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Open inputs…</source>
      <translation>Abrir datos…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Read from the map, up to tank {tank}. Check the values, then press Size.</source>
      <translation>Datos leídos del mapa, hasta el tanque {tank}. Revise los valores y pulse Dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Sizing</source>
      <translation>Dimensionamiento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Stopped before there was an answer.</source>
      <translation>Se detuvo antes de obtener una respuesta.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>The inputs have changed. Press Size again.</source>
      <translation>Los datos cambiaron. Pulse Dimensionar de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Open inputs</source>
      <translation>Abrir datos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Sizing inputs (*.json)</source>
      <translation>Datos de dimensionamiento (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/calculator.py" />
      <source>Replace this project's prices and rates with those in the file?</source>
      <translation>¿Reemplazar los precios y tasas de este proyecto por los del archivo?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Tariff</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Start from another tariff</source>
      <translation>Partir de otra tarifa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Prices and rates</source>
      <translation>Precios y tasas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Inside diameter (mm)</source>
      <translation>Diámetro interior (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Price of a metre, laid</source>
      <translation>Precio por metro instalado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Add a size</source>
      <translation>Añadir tamaño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Electric power (kW)</source>
      <translation>Potencia eléctrica (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Volume (m³)</source>
      <translation>Volumen (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Rise of energy prices (% a year)</source>
      <translation>Alza del precio de la energía (% anual)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Pump set</source>
      <translation>Grupo de bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Rates</source>
      <translation>Tasas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>The defaults are in R$ of 2016. Use the currency and year of your tariff.</source>
      <translation>Los valores por defecto están en R$ de 2016. Use la moneda y el año de su tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>To convert from US units, paste a table with its headings.</source>
      <translation>Para convertir de unidades estadounidenses, pegue una tabla con sus encabezados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Pipes without a price</source>
      <translation>Tuberías sin precio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Add a row</source>
      <translation>Añadir fila</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Or a table of your own prices, which then takes the curve's place:</source>
      <translation>O una tabla con sus propios precios, que sustituye a la curva:</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Cost curve a + b x + c x², as a; b; c, where x is: {size}</source>
      <translation>Curva de costo a + b x + c x², escrita a; b; c, donde x es: {size}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/editors.py" />
      <source>Paste two columns from a spreadsheet</source>
      <translation>Pegar dos columnas de una hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/export.py" />
      <source>Replace {files}?</source>
      <translation>¿Reemplazar {files}?</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>a residential day with that FC</source>
      <translation>un día residencial con ese FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>24 hourly values from midnight, in any unit</source>
      <translation>24 valores horarios desde la medianoche, en cualquier unidad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Demand curve</source>
      <translation>Curva de demanda</translation>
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
      <translation>Supuestos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Enter a number.</source>
      <translation>Escriba un número.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Fall to the tank (m)</source>
      <translation>Desnivel hasta el tanque (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Tariff: {name}</source>
      <translation>Tarifa: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>your own</source>
      <translation>propia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>A residential day, by FC</source>
      <translation>Un día residencial, según FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>24 values copied from a spreadsheet</source>
      <translation>24 valores copiados de una hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pattern {id}</source>
      <translation>Patrón {id}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pumped uphill</source>
      <translation>Por bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Friction only</source>
      <translation>Solo fricción</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Gravity</source>
      <translation>Por gravedad</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Main</source>
      <translation>Impulsión</translation>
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
      <translation>Estadounidenses</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>From the source's level to the tank's</source>
      <translation>Del nivel de la fuente al del tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Static head (m)</source>
      <translation>Altura geométrica (m)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Daily demand (m³)</source>
      <translation>Demanda diaria (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The mean of the first year</source>
      <translation>La media del primer año</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Growth (% a year)</source>
      <translation>Crecimiento (% anual)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Peak-day factor</source>
      <translation>Factor de día máximo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The year's peak day over its mean day</source>
      <translation>El día de mayor consumo del año dividido entre el día medio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Hazen-Williams C, new</source>
      <translation>C de Hazen-Williams, nueva</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>C in the last year</source>
      <translation>C en el último año</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Local losses, sum of K</source>
      <translation>Pérdidas localizadas, suma de K</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Bends, valves, entry and exit</source>
      <translation>Codos, válvulas, entrada y salida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>The pressure that the pipe may carry. PN 10 is 10 bar, or 145 psi.</source>
      <translation>La presión que admite la tubería. PN 10 es 10 bar, o 145 psi.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pipe class (bar)</source>
      <translation>Clase de la tubería (bar)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>not checked</source>
      <translation>no se comprueba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Steady flows</source>
      <translation>Caudales constantes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Hour by hour</source>
      <translation>Hora por hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Steady: one flow at the tariff's peak and one off it, and the tank that they need.
Hour by hour: the least total cost, often with a much smaller tank.</source>
      <translation>Constantes: un caudal en horario de punta y otro fuera de punta, y el tanque que requieren.
Hora por hora: el menor costo total, a menudo con un tanque mucho menor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Operation</source>
      <translation>Operación</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Demand factor FC</source>
      <translation>Factor de demanda FC</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Mean over peak hourly demand</source>
      <translation>Demanda horaria media dividida entre la máxima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pump stages</source>
      <translation>Etapas de la bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>as needed</source>
      <translation>las necesarias</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>estimated</source>
      <translation>estimado</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pump speed (rpm)</source>
      <translation>Velocidad de la bomba (rpm)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Stored at midnight (% of a day)</source>
      <translation>Reserva a medianoche (% de un día)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Tank safety factor</source>
      <translation>Factor de seguridad del tanque</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Pressure wave speed (m/s)</source>
      <translation>Celeridad de la onda (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Warn below (m/s)</source>
      <translation>Avisar por debajo de (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Warn above (m/s)</source>
      <translation>Avisar por encima de (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/lift_form.py" />
      <source>Allows for demand that departs from the curve. It is no fire or power-cut reserve.</source>
      <translation>Cubre una demanda que se aparta de la curva. No es reserva de incendio ni de corte de energía.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Trace the main</source>
      <translation>Trazar la impulsión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Proposal</source>
      <translation>Propuesta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Pick one pump and one tank. The calculator opens with their data.</source>
      <translation>Elija una bomba y un tanque. La calculadora se abre con sus datos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Discard the proposal</source>
      <translation>Descartar la propuesta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Tracing the main</source>
      <translation>Trazando la impulsión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>These are the calculator's sizes. Apply simulates them.</source>
      <translation>Estos son los tamaños de la calculadora. Al aplicarlos se simulan.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/map_dialog.py" />
      <source>Apply gives the main a new pipe's roughness, and leaves the pump as it is. For a new pump, give it a curve through the calculator's flow and head.</source>
      <translation>Aplicar da a la impulsión la rugosidad de una tubería nueva, y deja la bomba como está. Para una bomba nueva, dele una curva que pase por el caudal y la altura de la calculadora.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Clear</source>
      <translation>Limpiar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Pump: {ids}</source>
      <translation>Bomba: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Pipes: {ids}</source>
      <translation>Tuberías: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/picks.py" />
      <source>Tanks: {ids}</source>
      <translation>Tanques: {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Larger</source>
      <translation>Mayor</translation>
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
      <translation>Tuberías propuestas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/proposal_layer.py" />
      <source>Proposed tanks</source>
      <translation>Tanques propuestos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>True life-cycle cost</source>
      <translation>Costo real del ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Year {year}</source>
      <translation>Año {year}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Cost of each diameter</source>
      <translation>Costo por diámetro</translation>
    </message>
    <message>
      <location filename="../plugin/gis/sizing/result_view.py" />
      <source>Year by year</source>
      <translation>Año por año</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K = K open + (K shut - K open) exp(-decay x opening)</source>
      <translation>K = K abierta + (K cerrada - K abierta) exp(-decaimiento x apertura)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K = a / opening^b</source>
      <translation>K = a / apertura^b</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>A table from the maker</source>
      <translation>Una tabla del fabricante</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Loss coefficient</source>
      <translation>Coeficiente de pérdidas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K open</source>
      <translation>K abierta</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>K shut</source>
      <translation>K cerrada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Decay</source>
      <translation>Decaimiento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Add a point</source>
      <translation>Añadir punto</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Openings are in the unit of the maker's curve: per cent or degrees.</source>
      <translation>Las aperturas van en la unidad de la curva del fabricante: porcentaje o grados.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Least opening</source>
      <translation>Apertura mínima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Greatest opening</source>
      <translation>Apertura máxima</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>Tick what this tank's level starts and stops. With none ticked, it is what the tank drives today. A pipe is listed once it is selected on the map.</source>
      <translation>Marque lo que arranca y para según el nivel de este tanque. Si no marca nada, será lo que el tanque controla hoy. Una tubería aparece en la lista al seleccionarla en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/decision.py" />
      <source>The curve of {id} does not cover its range of openings.</source>
      <translation>La curva de {id} no cubre su rango de aperturas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>Each starts and stops on one tank's level, or on one junction's pressure. The search finds which. To correct it, choose a tank or type a junction's ID, and run again.</source>
      <translation>Cada una arranca y para según el nivel de un tanque o la presión de un nudo. La búsqueda averigua cuál. Para corregirlo, elija un tanque o escriba el ID de un nudo, y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>found automatically</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>found automatically (last run: {id})</source>
      <translation>automático (última ejecución: {id})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>What governs each pump</source>
      <translation>Qué controla cada bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>Tanks or pressures, found automatically</source>
      <translation>Tanques o presiones, en modo automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/governors.py" />
      <source>the clock</source>
      <translation>horario</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>as the network</source>
      <translation>como la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add an element to give it limits that differ from the whole network's.</source>
      <translation>Añada un elemento para darle límites distintos de los de toda la red.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Add the map's selection</source>
      <translation>Añadir la selección del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Copy to the selected elements of this kind</source>
      <translation>Copiar a los elementos seleccionados de este tipo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>missing</source>
      <translation>no existe</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>The model has no "{id}".</source>
      <translation>El modelo no tiene "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Nothing that can have limits is selected on the map.</source>
      <translation>No hay nada seleccionado en el mapa que admita límites.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Nothing of this kind is selected on the map.</source>
      <translation>No hay nada de este tipo seleccionado en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Whole network</source>
      <translation>Toda la red</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Single elements</source>
      <translation>Por elemento</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>Pressure at least {value} {unit}</source>
      <translation>Presión mínima de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>reserve of {share} %</source>
      <translation>reserva del {share} %</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>starts a day: at most {count}</source>
      <translation>arranques al día: máximo {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>runs of {minutes} min or more</source>
      <translation>marchas de {minutes} min o más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>rests of {minutes} min or more</source>
      <translation>paradas de {minutes} min o más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>tanks end no lower than they start</source>
      <translation>los tanques no terminan por debajo del nivel inicial</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/limits.py" />
      <source>{count} more</source>
      <translation>{count} más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Type or paste 24 values, one for each hour from midnight. Solar power serves the pumps and the other loads first, and the rest is exported.</source>
      <translation>Escriba o pegue 24 valores, uno por cada hora desde la medianoche. La generación solar cubre primero las bombas y las otras cargas, y el resto se inyecta a la red.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>none; one value, or one for each hour</source>
      <translation>ninguno; un valor, o uno por cada hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>none; one for each hour</source>
      <translation>ninguna; un valor por cada hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>kWh a day</source>
      <translation>kWh al día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Spread over a sunny day, 06:00 to 18:00</source>
      <translation>Repartir en un día de sol, de 06:00 a 18:00</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>100 in every month; or 12 values from January</source>
      <translation>100 en todos los meses; o 12 valores desde enero</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Peak power (kW)</source>
      <translation>Potencia máxima (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Amount</source>
      <translation>Importe</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Days</source>
      <translation>Días</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>the month's</source>
      <translation>los del mes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Add a bill</source>
      <translation>Añadir una factura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Enter a few real bills, with the kWh of all bands and the measured demand. The yearly bill and each plan then show how far today's operation in the model is from them.</source>
      <translation>Escriba algunas facturas reales, con los kWh de todas las franjas y la demanda medida. La factura anual y cada plan muestran entonces cuánto se aparta de ellas la operación actual en el modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meter_pages.py" />
      <source>Add the other tariffs that the supplier offers. The yearly bill then recommends the cheapest, with its contracted demand.</source>
      <translation>Añada las otras tarifas que ofrece el proveedor. La factura anual recomienda entonces la más barata, con su demanda contratada.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meter</source>
      <translation>Medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>no surcharge</source>
      <translation>sin recargo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>With no pump ticked, it takes all that no other meter has.</source>
      <translation>Si no marca ninguna bomba, toma todas las que no tengan otro medidor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meter and pumps</source>
      <translation>Medidor y bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Solar and loads</source>
      <translation>Solar y cargas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Real bills</source>
      <translation>Facturas reales</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Compare tariffs</source>
      <translation>Comparar tarifas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Every meter needs a name.</source>
      <translation>Cada medidor necesita un nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Pumps without a meter are billed at the prices in the model's [ENERGY] section. Add a meter to bill them by your own tariff.</source>
      <translation>Las bombas sin medidor se facturan con los precios de la sección [ENERGY] del modelo. Añada un medidor para facturarlas con su propia tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Add a meter</source>
      <translation>Añadir medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Remove the meter</source>
      <translation>Quitar medidor</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>any month</source>
      <translation>cualquier mes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Plan with the prices of</source>
      <translation>Planificar con los precios de</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Meters</source>
      <translation>Medidores</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Water sources and carbon</source>
      <translation>Fuentes de agua y carbono</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Yearly bill</source>
      <translation>Factura anual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>Water sources</source>
      <translation>Fuentes de agua</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>The model's own energy prices</source>
      <translation>Los precios de energía del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/meters.py" />
      <source>The model has no prices. Add a tariff, or the plan saves energy only.</source>
      <translation>El modelo no tiene precios. Añada una tarifa, o el plan solo ahorra energía.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fits emitters, spread by pipe length, that lose this share of the supply.</source>
      <translation>Ajusta emisores, repartidos por longitud de tubería, que pierden esta parte del suministro.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Enter a whole number.</source>
      <translation>Escriba un número entero.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>none; the first day is 1</source>
      <translation>ninguno; el primer día es 1</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Horizon (hours)</source>
      <translation>Horizonte (horas)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Starts at</source>
      <translation>Empieza a las</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>the model's own; write as 06:00</source>
      <translation>la del modelo; formato 06:00</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>First day</source>
      <translation>Primer día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Holidays (days of the horizon)</source>
      <translation>Festivos (días del horizonte)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Switch only every (min)</source>
      <translation>Maniobrar solo cada (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>A plan must also keep its limits at this finer hydraulic step. 0 turns it off.</source>
      <translation>Un plan también debe cumplir sus límites con este paso hidráulico más fino. 0 lo desactiva.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Check step (s)</source>
      <translation>Paso de comprobación (s)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>such as R$; only shown</source>
      <translation>como R$; solo se muestra</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Rules follow one objective: the aim in step 3.</source>
      <translation>Las reglas siguen un solo objetivo: el del paso 3.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>The aim in step 3 comes first. Only the method nsga2 weighs the others too.</source>
      <translation>El objetivo del paso 3 va primero. Solo el método nsga2 pondera también los demás.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Objectives</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Most plans to try</source>
      <translation>Máx. de planes a probar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>one for each core</source>
      <translation>uno por núcleo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Feasibility first (recommended)</source>
      <translation>Factibilidad primero (recomendado)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Static penalties</source>
      <translation>Penalizaciones estáticas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fuzzy penalties</source>
      <translation>Penalizaciones difusas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Fictitious machine</source>
      <translation>Máquina ficticia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>This only steers the search. The plan is always checked against the hard limits.</source>
      <translation>Esto solo guía la búsqueda. El plan siempre se evalúa con los límites estrictos.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Penalty weight</source>
      <translation>Peso de la penalización</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>A value for each slot</source>
      <translation>Un valor por intervalo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Start and stop times</source>
      <translation>Horas de arranque y parada</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Start from today's operation</source>
      <translation>Partir de la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Saves time on a large network. The plan is still checked on the full one.</source>
      <translation>Ahorra tiempo en una red grande. El plan se evalúa igualmente en la red completa.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Merge pipes while searching</source>
      <translation>Fusionar tuberías al buscar</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>There is no such method.</source>
      <translation>Ese método no existe.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Conditions</source>
      <translation>Condiciones</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Search</source>
      <translation>Búsqueda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>{hours} hours</source>
      <translation>{hours} horas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>Demand varies by {day} % a day, {hour} % an hour</source>
      <translation>La demanda varía {day} % por día, {hour} % por hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>from {clock}</source>
      <translation>desde las {clock}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>{share} % leakage</source>
      <translation>{share} % de fugas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>pipes merged</source>
      <translation>tuberías fusionadas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/options.py" />
      <source>method: {name}</source>
      <translation>método: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Region</source>
      <translation>Región</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Unit in the file</source>
      <translation>Unidad del archivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Step (min)</source>
      <translation>Paso (min)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Each time</source>
      <translation>Cada hora</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Dates</source>
      <translation>Fechas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Your time zone</source>
      <translation>Su zona horaria</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>begins its period</source>
      <translation>inicia su periodo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>ends its period</source>
      <translation>termina su periodo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>day, then month</source>
      <translation>día, luego mes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>month, then day</source>
      <translation>mes, luego día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>keep the file's clock</source>
      <translation>mantener la hora del archivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>point: 1.5 is one and a half</source>
      <translation>punto: 1.5 es uno y medio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>comma: 1,5 is one and a half</source>
      <translation>coma: 1,5 es uno y medio</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Read a file…</source>
      <translation>Leer archivo…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Prices for one or more whole days, from a market's file or a spreadsheet. They add to the prices of the bands, so remove the bands to use them alone.</source>
      <translation>Precios de uno o más días completos, de un archivo del mercado o de una hoja de cálculo. Se suman a los precios de las franjas; para usarlos solos, quite las franjas.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Hourly prices</source>
      <translation>Precios horarios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Table (*.csv *.xlsx *.txt *.tsv *.1);;All files (*)</source>
      <translation>Tabla (*.csv *.xlsx *.txt *.tsv *.1);;Todos los archivos (*)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_import.py" />
      <source>as in the file</source>
      <translation>como en el archivo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Write months as 6-9; 12.</source>
      <translation>Escriba los meses como 6-9; 12.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Write each block as its start and its price, such as 1000: 2; 5000: 1.</source>
      <translation>Escriba cada bloque con su inicio y su precio, como 1000: 2; 5000: 1.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>same</source>
      <translation>igual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>no penalty</source>
      <translation>sin penalización</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>A demand charge needs a price per kW-month.</source>
      <translation>Un cargo por demanda necesita un precio por kW-mes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Every row needs a name.</source>
      <translation>Cada fila necesita un nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all others</source>
      <translation>las demás</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Add a band</source>
      <translation>Añadir franja</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Energy (TE) per kWh</source>
      <translation>Energía (TE) por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>all day</source>
      <translation>todo el día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/price_tables.py" />
      <source>Add a demand window</source>
      <translation>Añadir una ventana de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Shut-off head ({head})</source>
      <translation>Altura a caudal nulo ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Flow at best efficiency ({flow})</source>
      <translation>Caudal en el punto óptimo ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Head at best efficiency ({head})</source>
      <translation>Altura en el punto óptimo ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Best efficiency (%)</source>
      <translation>Rendimiento óptimo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Flow at another point ({flow})</source>
      <translation>Caudal en otro punto ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Head at that point ({head})</source>
      <translation>Altura en ese punto ({head})</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>The pump's own efficiency is multiplied by these three.</source>
      <translation>El rendimiento de la bomba se multiplica por estos tres.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Motor efficiency (%)</source>
      <translation>Rendimiento del motor (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Drive efficiency (%)</source>
      <translation>Rendimiento del variador (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Cable efficiency (%)</source>
      <translation>Rendimiento del cable (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Replace the model's curves with three points</source>
      <translation>Reemplazar las curvas del modelo por tres puntos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Clear this pump's data</source>
      <translation>Borrar los datos de esta bomba</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Pump data</source>
      <translation>Datos de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>The model's own curves</source>
      <translation>Las curvas del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/pumps.py" />
      <source>Pumps with added data: {count}</source>
      <translation>Bombas con datos añadidos: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>Add a source</source>
      <translation>Añadir una fuente</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>The cost of buying or treating each m³, and the daily volume that a licence or a contract allows. A search then chooses between the sources.</source>
      <translation>El costo de comprar o tratar cada m³, y el volumen diario que permite una concesión o un contrato. La búsqueda elige entonces entre las fuentes.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>{id} is listed twice.</source>
      <translation>{id} aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>Carbon (kg per kWh)</source>
      <translation>Carbono (kg por kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/sources.py" />
      <source>With it, results give the carbon, and a search can aim for the least.</source>
      <translation>Con él, los resultados dan el carbono, y la búsqueda puede apuntar al menor.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand charge on the whole day</source>
      <translation>Cargo por demanda de todo el día</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; one, or one for each month</source>
      <translation>ninguno; uno, o uno por cada mes</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; such as PIS and COFINS: 1; 4</source>
      <translation>ninguno; como PIS y COFINS: 1; 4</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>a surcharge on the bill</source>
      <translation>un recargo sobre la factura</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>none; write as 01-01; 12-25</source>
      <translation>ninguno; escriba como 01-01; 12-25</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>any power</source>
      <translation>cualquier potencia</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>any voltage</source>
      <translation>cualquier tensión</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Show all terms</source>
      <translation>Mostrar todos los términos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Seasons, weekends, blocks, demand by band, ratchets and minimums</source>
      <translation>Temporadas, fines de semana, bloques, demanda por franja, demanda mínima e importes mínimos</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Enter prices without taxes, or with taxes and no rates below.</source>
      <translation>Escriba los precios sin impuestos, o con impuestos y sin las tasas de abajo.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand charges with hours or months of their own. They may overlap.</source>
      <translation>Cargos por demanda con horas o meses propios. Pueden superponerse.</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Prices</source>
      <translation>Precios</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>Demand windows and more</source>
      <translation>Ventanas de demanda y más</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/tariff.py" />
      <source>From a URDB (OpenEI) file…</source>
      <translation>De un archivo de la URDB (OpenEI)…</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/year_page.py" />
      <source>Margin on the peaks (%)</source>
      <translation>Margen sobre los picos (%)</translation>
    </message>
    <message>
      <location filename="../plugin/gis/study_editors/year_page.py" />
      <source>Work out the year of today's operation</source>
      <translation>Calcular el año de la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/collection.py" />
      <source>Remove the row</source>
      <translation>Quitar la fila</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/collection.py" />
      <source>Row {row}, {column}</source>
      <translation>Fila {row}, {column}</translation>
    </message>
    <message>
      <location filename="../plugin/gis/widgets/front_plot.py" />
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/checking.py" />
      <source>"Check network" lists more notes on the import.</source>
      <translation>"Revisar la red" muestra más notas sobre la importación.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/checking.py" />
      <source>The model was imported with errors. "Check network" lists all, and zooms to each.</source>
      <translation>El modelo se importó con errores. "Revisar la red" los muestra todos y acerca el mapa a cada uno.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/engine.py" />
      <source>No EPANET library was found. Install the Python package wntr or epyt for one.</source>
      <translation>No se encontró ninguna biblioteca de EPANET. Instale el paquete de Python wntr o epyt, que incluyen una.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/engine.py" />
      <source>EPANET {series} is not installed. Installed: {found}.</source>
      <translation>EPANET {series} no está instalado. Instalado: {found}.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>{file}, line {line}: {cause}</source>
      <translation>{file}, línea {line}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>{file}: {cause}</source>
      <translation>{file}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>There are more errors after these.</source>
      <translation>Hay más errores después de estos.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>EPANET refuses "{line}" ({reason}).</source>
      <translation>EPANET rechaza "{line}" ({reason}).</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>EPANET refuses the network ({reason}).</source>
      <translation>EPANET rechaza la red ({reason}).</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>With AM or PM the hour goes up to 12: write 6 PM or 18:00.</source>
      <translation>Con AM o PM la hora llega hasta 12: escriba 6 PM o 18:00.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Define what it names, or correct the ID; capital letters matter.</source>
      <translation>Defina lo que menciona o corrija el ID; se distinguen mayúsculas y minúsculas.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Put a short pipe between the valve and the tank, reservoir or other valve.</source>
      <translation>Ponga una tubería corta entre la válvula y el tanque, el embalse o la otra válvula.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A network needs a junction, and a reservoir or a tank.</source>
      <translation>Una red necesita un nudo y un embalse o un tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A tank's initial level must lie between its minimum and maximum levels.</source>
      <translation>El nivel inicial de un tanque debe estar entre sus niveles mínimo y máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>A pump needs a power, or a curve whose head falls as its flow rises.</source>
      <translation>Una bomba necesita una potencia, o una curva cuya altura baje al aumentar el caudal.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Connect the node to a link, or delete it.</source>
      <translation>Conecte el nudo a una línea o elimínelo.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Shorten the ID to 31 characters; an accented letter may count as two.</source>
      <translation>Acorte el ID a 31 caracteres; una letra acentuada puede contar como dos.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/loading.py" />
      <source>Correct it and try again.</source>
      <translation>Corríjalo e inténtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/mending.py" />
      <source>Tank {id} has a diameter of 0, so EPANET would take it for a reservoir that never empties. Give it a diameter or a volume curve, or make it a reservoir.</source>
      <translation>El tanque {id} tiene diámetro 0, así que EPANET lo tomaría por un embalse que nunca se vacía. Asígnele un diámetro o una curva de volumen, o conviértalo en embalse.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/mending.py" />
      <source>The volume curve {curve} of tank {id} does not rise with the level. Correct it: the level goes in the first column, and the volume in the second.</source>
      <translation>La curva de volumen {curve} del tanque {id} no crece con el nivel. Corríjala: el nivel va en la primera columna y el volumen en la segunda.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/project.py" />
      <source>EPANET refuses the network: {reason}</source>
      <translation>EPANET rechaza la red: {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/project.py" />
      <source>The network has no pipe, pump or valve to simulate.</source>
      <translation>La red no tiene tuberías, bombas ni válvulas que simular.</translation>
    </message>
    <message>
      <location filename="../plugin/hydraulics/simulation.py" />
      <source>A run of {hours:g} h at steps of {step} s has {steps:,} steps, and {most:,} is the most for this model. Shorten the horizon, or lengthen the model's time steps or the check step.</source>
      <translation>Una simulación de {hours:g} h con pasos de {step} s tiene {steps:,} pasos, y el máximo para este modelo es {most:,}. Acorte el horizonte, o alargue los pasos de tiempo del modelo o el paso de comprobación.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Junction {id}: {cause}</source>
      <translation>Nudo {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Reservoir {id}: {cause}</source>
      <translation>Embalse {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Tank {id}: {cause}</source>
      <translation>Tanque {id}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>Pipe {id}: {cause}</source>
      <translation>Tubería {id}: {cause}</translation>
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
      <translation>{problem} "Revisar la red" enumera todos los problemas y muestra cada uno en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>its ID is empty, holds a semicolon, or starts with a blank or a sign.</source>
      <translation>su ID está vacío, contiene un punto y coma o empieza con un espacio o un signo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>duplicate ID. Rename one of the two.</source>
      <translation>ID repetido. Cambie uno de los dos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>loose end. Move it onto a node, or put one there.</source>
      <translation>extremo suelto. Llévelo a un nudo o ponga uno ahí.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>loose end, since node {id} is not on the map.</source>
      <translation>extremo suelto, porque el nudo {id} no está en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>the field "{field}" needs a number.</source>
      <translation>el campo "{field}" necesita un número.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>its tag holds a semicolon, or starts with a blank or a quotation mark.</source>
      <translation>su etiqueta contiene un punto y coma o empieza con un espacio o con comillas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>a demand is unreadable. Write one a line, like this: 2.5 pattern ;category</source>
      <translation>hay una demanda ilegible. Escriba una por línea, así: 2.5 patrón ;categoría</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>a general purpose valve needs a head-loss curve.</source>
      <translation>una válvula de propósito general necesita una curva de pérdidas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/assembly.py" />
      <source>the field "{field}" should be one of {choices}.</source>
      <translation>el campo "{field}" debe ser uno de estos: {choices}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/decoding.py" />
      <source>The file's encoding is unknown, so some letters in its titles and comments may look wrong. They are exported as they were, and no result depends on them.</source>
      <translation>Se desconoce la codificación del archivo, así que algunas letras de sus títulos y comentarios pueden verse mal. Se exportan como estaban, y ningún resultado depende de ellas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/legacy.py" />
      <source>Pump curves that were written inside [PUMPS] are now curves named after the pump.</source>
      <translation>Las curvas de bomba escritas dentro de [PUMPS] son ahora curvas con el nombre de la bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/network/legacy.py" />
      <source>Line {line}: EPANET reads only {read} of the {count} multipliers of pattern {id}, and so does Pump Planner. To use all, break the line into several.</source>
      <translation>Línea {line}: EPANET lee solo {read} de los {count} multiplicadores del patrón {id}, y Pump Planner hace lo mismo. Para usarlos todos, divida la línea en varias.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>EPANET has no section {header}.</source>
      <translation>EPANET no tiene la sección {header}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" has a comma, but EPANET reads only decimal points. Write numbers like 1234.5 throughout the file.</source>
      <translation>"{word}" tiene una coma, pero EPANET solo admite el punto decimal. Escriba los números como 1234.5 en todo el archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>a value is missing after "{word}". Complete the line, or delete it.</source>
      <translation>falta un valor después de "{word}". Complete la línea o elimínela.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" stands where a number should. Look for a missing or extra value.</source>
      <translation>aparece "{word}" donde debe ir un número. Compruebe si falta o sobra un valor.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>"{word}" should be one of {keywords}.</source>
      <translation>"{word}" debe ser uno de estos: {keywords}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/lines.py" />
      <source>Correct the ID (capital letters matter), or delete the line.</source>
      <translation>Corrija el ID (se distinguen mayúsculas y minúsculas) o elimine la línea.</translation>
    </message>
    <message>
      <location filename="../plugin/network/merging.py" />
      <source>pattern {id}</source>
      <translation>el patrón {id}</translation>
    </message>
    <message>
      <location filename="../plugin/network/merging.py" />
      <source>curve {id}</source>
      <translation>la curva {id}</translation>
    </message>
    <message>
      <location filename="../plugin/network/placement.py" />
      <source>{count} of {total} nodes have no coordinates (such as {id}), so they were laid out automatically. Pipe lengths and results are not affected.</source>
      <translation>{count} de {total} nudos no tienen coordenadas (como {id}), así que se ubicaron automáticamente. Esto no afecta a las longitudes de las tuberías ni a los resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>{file} is empty. Export the model from EPANET again (File &gt; Export &gt; Network).</source>
      <translation>{file} está vacío. Exporte de nuevo el modelo desde EPANET (Archivo &gt; Exportar &gt; Red).</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>{file} holds no junction, reservoir or tank. Is it an EPANET .inp file?</source>
      <translation>{file} no contiene nudos, embalses ni tanques. ¿Es un archivo .inp de EPANET?</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no node "{id}".</source>
      <translation>no existe el nudo "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>[ROUGHNESS] is kept, but EPANET 2 takes no notice of it.</source>
      <translation>[ROUGHNESS] se conserva, pero EPANET 2 no la tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>"{id}" cannot be an ID. Rename it.</source>
      <translation>"{id}" no puede ser un ID. Cámbielo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>the ID "{id}" is used twice. Rename one of them.</source>
      <translation>el ID "{id}" está repetido. Cambie uno de los dos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no link "{id}".</source>
      <translation>no existe la tubería, bomba o válvula "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/reader.py" />
      <source>there is no pump "{id}".</source>
      <translation>no existe la bomba "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>EPANET has no section {header}, so it was read as [{section}].</source>
      <translation>EPANET no tiene la sección {header}, así que se leyó como [{section}].</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>"{word}" has a decimal comma, and was read as {number}. Numbers in [{section}] that were read in this way: {count}.</source>
      <translation>"{word}" tiene coma decimal y se leyó como {number}. Números de [{section}] leídos de este modo: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/salvage.py" />
      <source>{cause} "{text}" was left off the map.</source>
      <translation>{cause} "{text}" quedó fuera del mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/unread.py" />
      <source>Line {line} of the imported file: {cause}</source>
      <translation>Línea {line} del archivo importado: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/unread.py" />
      <source>The line "{text}" was not read. Enter its values in the model, then delete it under "Controls, rules and options", on the page "Import notes".</source>
      <translation>No se leyó la línea "{text}". Ingrese sus valores en el modelo y luego elimínela en "Controles, reglas y opciones", en la página "Notas de importación".</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its ID is too long; EPANET takes 31 plain letters.</source>
      <translation>su ID es demasiado largo; EPANET admite 31 letras sin acentos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>curve {id} has no points.</source>
      <translation>la curva {id} no tiene puntos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the X values of curve {id} must rise from row to row.</source>
      <translation>los valores X de la curva {id} deben aumentar de fila en fila.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the head of curve {id} must fall as its flow rises.</source>
      <translation>la altura de la curva {id} debe bajar al aumentar el caudal.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the volume of curve {id} must rise with the level.</source>
      <translation>el volumen de la curva {id} debe crecer con el nivel.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>The network has no reservoir or tank. Add one.</source>
      <translation>La red no tiene embalses ni tanques. Añada uno.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>no link reaches it.</source>
      <translation>no le llega ninguna línea.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it lies in a part of {count} nodes cut off from any reservoir or tank.</source>
      <translation>está en un sector de {count} nudos aislado de todo embalse o tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the field "{field}" must be above zero.</source>
      <translation>el campo "{field}" debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>the field "{field}" must not be negative.</source>
      <translation>el campo "{field}" no puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its minimum level lies above its maximum level.</source>
      <translation>su nivel mínimo está por encima de su nivel máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its initial level must lie between its minimum and maximum levels.</source>
      <translation>su nivel inicial debe estar entre sus niveles mínimo y máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it starts and ends at the same node.</source>
      <translation>empieza y termina en el mismo nudo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it needs a head curve or a constant power.</source>
      <translation>necesita una curva característica o una potencia constante.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>this type cannot touch a tank or reservoir. Put a short pipe between them.</source>
      <translation>este tipo no puede unirse directamente a un tanque o embalse. Ponga una tubería corta entre ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its diameter is 0, so EPANET takes it for a reservoir that never empties, despite its volume curve. Give it any diameter above zero.</source>
      <translation>su diámetro es 0, así que EPANET lo toma por un embalse que nunca se vacía, pese a su curva de volumen. Asígnele cualquier diámetro mayor que cero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it has no place on the map.</source>
      <translation>no tiene ubicación en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it is open, but its speed is zero.</source>
      <translation>está abierta, pero su velocidad es cero.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>it has both a head curve and a constant power. Keep only one.</source>
      <translation>tiene a la vez curva característica y potencia constante. Deje solo una.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>its ID holds a space, which EPANET can misread in controls and rules.</source>
      <translation>su ID contiene un espacio, que EPANET puede leer mal en controles y reglas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>pattern {id} is missing.</source>
      <translation>falta el patrón {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>curve {id} is missing.</source>
      <translation>falta la curva {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>[{section}] names "{id}", which is not in the model: {line}</source>
      <translation>[{section}] menciona "{id}", que no está en el modelo: {line}</translation>
    </message>
    <message>
      <location filename="../plugin/network/validation.py" />
      <source>The study "{study}" names "{id}", which is not in the model.</source>
      <translation>El estudio "{study}" menciona "{id}", que no está en el modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/network/vendors.py" />
      <source>Line {line}: EPANET does not read "{text}". Such extra columns in [{section}] are kept as comments.</source>
      <translation>Línea {line}: EPANET no lee "{text}". Esas columnas adicionales de [{section}] se conservan como comentarios.</translation>
    </message>
    <message>
      <location filename="../plugin/network/vendors.py" />
      <source>Not simulated, because EPANET does not know it: {names}. Results can differ from those of the program that wrote the file. The text is kept, and is exported after [END].</source>
      <translation>No se simula, porque EPANET no lo reconoce: {names}. Los resultados pueden diferir de los del programa que escribió el archivo. El texto se conserva y se exporta después de [END].</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>WNTR cannot hold this network: {cause}</source>
      <translation>WNTR no puede representar esta red: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>This needs the Python package wntr, which is not installed.</source>
      <translation>Esto requiere el paquete de Python wntr, que no está instalado.</translation>
    </message>
    <message>
      <location filename="../plugin/network/wntr_bridge.py" />
      <source>The Python package wntr is installed, but does not load: {cause}</source>
      <translation>El paquete de Python wntr está instalado, pero no se carga: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/operation/breaches.py" />
      <source>No link joins these junctions to a reservoir or a tank: {ids}.</source>
      <translation>Ninguna línea une estos nudos a un embalse o un tanque: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/breaches.py" />
      <source>No water reaches these junctions then: {ids}.</source>
      <translation>En ese momento no llega agua a estos nudos: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>{id} is not scheduled by the clock.</source>
      <translation>{id} no se programa por horario.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>That slot is outside the horizon.</source>
      <translation>Ese intervalo está fuera del horizonte.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>The study allows {id} values from {low:g} to {high:g}, not {value:g}.</source>
      <translation>El estudio permite para {id} valores de {low:g} a {high:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/by_hand.py" />
      <source>Operating rules have no slots to change by hand.</source>
      <translation>Las reglas de operación no tienen intervalos que cambiar a mano.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>{name} is decided twice.</source>
      <translation>{name} se decide dos veces.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>Every link that tank {id} drives is scheduled, so it has no triggers.</source>
      <translation>Todas las líneas que controla el tanque {id} están programadas, así que no tiene niveles de control.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>The schedule does not match the study at: {names}.</source>
      <translation>La programación no coincide con el estudio en: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/decisions.py" />
      <source>The times of {id} must start at 0 and rise.</source>
      <translation>Los tiempos de {id} deben empezar en 0 y ser crecientes.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is set to {running} while they run, and to {resting} while they rest.</source>
      <translation>{link} está enclavada con {pumps}: su consigna es {running} mientras hay bombeo y {resting} mientras no lo hay.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is open while they run.</source>
      <translation>{link} está enclavada con {pumps}: está abierta mientras hay bombeo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>{link} is interlocked with {pumps}: it is shut while they run.</source>
      <translation>{link} está enclavada con {pumps}: está cerrada mientras hay bombeo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/notices.py" />
      <source>Today's controls give {id} several speeds or settings ({values}). The plan uses only the first of them.</source>
      <translation>Los controles actuales dan a {id} varias velocidades o consignas ({values}). El plan usa solo la primera.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/replaced.py" />
      <source>Rule {id} would be left with only its ELSE part. Split it into two rules.</source>
      <translation>La regla {id} quedaría solo con su parte ELSE. Divídala en dos reglas.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/variables.py" />
      <source>No control follows tank {id} today, so name the links that its triggers drive.</source>
      <translation>Hoy ningún control depende del tanque {id}; indique las líneas que deben accionar sus niveles de control.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/controls/variables.py" />
      <source>The levels allowed for tank {id} leave no range to decide in.</source>
      <translation>Los niveles permitidos del tanque {id} no dejan margen para decidir.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>Take care: EPANET 2.2 gives other results.</source>
      <translation>Atención: EPANET 2.2 da otros resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>{objective}: {there:,.2f} there, and {here:,.2f} here.</source>
      <translation>{objective}: {there:,.2f} allí y {here:,.2f} aquí.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/cross_check.py" />
      <source>The level of tank {id} differs by up to {gap:.2f} {length}.</source>
      <translation>El nivel del tanque {id} difiere hasta en {gap:.2f} {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET 2.2 cannot open this model, so the results were not checked in it.</source>
      <translation>EPANET 2.2 no puede abrir este modelo, así que los resultados no se comprobaron en él.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The results were not checked in EPANET 2.2. It comes with the Python package wntr, which is not installed.</source>
      <translation>Los resultados no se comprobaron en EPANET 2.2. Viene con el paquete de Python wntr, que no está instalado.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{engine} makes these constant-power pumps 34 % too strong: {ids}. The results here are corrected. The exported file has your own values, so run it in EPANET 2.2.</source>
      <translation>{engine} da un 34 % de potencia de más a estas bombas de potencia constante: {ids}. Aquí los resultados están corregidos. El archivo exportado tiene los valores que usted indicó, así que simúlelo en EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{engine} lets water vanish into these tanks when they are full: {ids}. The results here are corrected. The exported file has your own values, so run it in EPANET 2.2.</source>
      <translation>{engine} deja que el agua desaparezca en estos tanques cuando están llenos: {ids}. Aquí los resultados están corregidos. El archivo exportado tiene los valores que usted indicó, así que simúlelo en EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET takes a tank of diameter 0 for a reservoir. These were given a diameter, also in the exported file, so that they follow their volume curves: {ids}.</source>
      <translation>EPANET toma un tanque de diámetro 0 por un embalse. A estos se les asignó un diámetro, también en el archivo exportado, para que sigan sus curvas de volumen: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET 2.2 obeys controls that are marked DISABLED, so the exported file has them as comments.</source>
      <translation>EPANET 2.2 obedece los controles marcados como DISABLED, así que el archivo exportado los lleva como comentarios.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model gives pressures in {stated} with flows in {flow}. EPANET 2.3 reads them so, but EPANET 2.2 cannot and uses {read}, also for valve settings. These results are in {used}.</source>
      <translation>El modelo da presiones en {stated} con caudales en {flow}. EPANET 2.3 las lee así, pero EPANET 2.2 no puede y usa {read}, también en las consignas de las válvulas. Estos resultados están en {used}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model has emitters and pressures in kPa. EPANET 2.2 reads an emitter's coefficient for 1 kPa and EPANET 2.3 for 1 m, so they lose much more water in 2.2. These results are from {engine}. With pressures in metres, both agree.</source>
      <translation>El modelo tiene emisores y presiones en kPa. EPANET 2.2 lee el coeficiente del emisor para 1 kPa y EPANET 2.3 para 1 m, así que pierden mucha más agua en 2.2. Estos resultados son de {engine}. Con presiones en metros, ambos coinciden.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>The model runs for {model:g} h, and only {hours:g} h of it are studied.</source>
      <translation>El modelo dura {model:g} h, y solo se estudian {hours:g} h.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>On its heaviest day the mean demand is {share:.0f} % higher.</source>
      <translation>En su día de mayor consumo, la demanda media es un {share:.0f} % mayor.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>links keep opening and shutting, so the results may be wrong</source>
      <translation>hay líneas que se abren y cierran sin cesar, así que los resultados pueden ser erróneos</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>junctions with demand are cut off</source>
      <translation>hay nudos con demanda aislados</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>pumps cannot give the head or the flow asked of them</source>
      <translation>hay bombas que no pueden dar la altura o el caudal exigidos</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>valves cannot give the flow or the pressure that they are set to</source>
      <translation>hay válvulas que no pueden dar el caudal o la presión de consigna</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>junctions with demand have negative pressures</source>
      <translation>hay nudos con demanda y presión negativa</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>EPANET warns from {start}, for {length} in all: {warning}.</source>
      <translation>EPANET advierte desde las {start}, durante {length} en total: {warning}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>{m3:,.0f} m³ spill from these tanks: {ids}.</source>
      <translation>{m3:,.0f} m³ rebosan de estos tanques: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/engine_notices.py" />
      <source>Where the pressure is negative, EPANET lets leaks draw water in: {m3:,.1f} m³ at {ids}. Real leaks do not, so the real network needs that much more water.</source>
      <translation>Donde la presión es negativa, EPANET deja entrar agua por las fugas: {m3:,.1f} m³ en {ids}. Las fugas reales no lo hacen, así que la red real necesita ese volumen adicional.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "carbon" needs the carbon of each kWh (carbon_kg_per_kwh).</source>
      <translation>El objetivo "carbon" necesita el carbono de cada kWh (carbon_kg_per_kwh).</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "steadiness" needs a decision of kind "production".</source>
      <translation>El objetivo "steadiness" necesita una decisión de tipo "production".</translation>
    </message>
    <message>
      <location filename="../plugin/operation/limit_check.py" />
      <source>The objective "leakage" needs emitters. Set leakage_pct to have them fitted.</source>
      <translation>El objetivo "leakage" necesita emisores. Indique leakage_pct para que se ajusten.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>EPANET cannot balance the network for {hours:.1f} h in {days} days.</source>
      <translation>EPANET no logra equilibrar la red durante {hours:.1f} h en {days} días.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>That is in {days} days, counted once the tanks have settled.</source>
      <translation>Eso ocurre en {days} días, contados una vez que los tanques se estabilizan.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/long_run/assessment.py" />
      <source>That is the worst run of {days} days; it happens in {count} of {runs}.</source>
      <translation>Esa es la peor simulación de {days} días; el problema ocurre en {count} de {runs}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>the model's own prices</source>
      <translation>los precios del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>off-peak</source>
      <translation>fuera de punta</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>low shoulder</source>
      <translation>intermedia baja</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>shoulder</source>
      <translation>intermedia</translation>
    </message>
    <message>
      <location filename="../plugin/operation/metering.py" />
      <source>high shoulder</source>
      <translation>intermedia alta</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The search was too short for this problem, so a much better plan may exist. Search for longer before you rely on this result.</source>
      <translation>La búsqueda fue demasiado corta para este problema, así que puede existir un plan mucho mejor. Busque durante más tiempo antes de confiar en este resultado.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>{engine} cannot balance this model with its own solver options. These are used in their place, and written to the exported file: {options}.</source>
      <translation>{engine} no logra equilibrar este modelo con sus opciones de cálculo. En su lugar se usan estas, que se escriben en el archivo exportado: {options}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The model has no energy prices, so energy takes the place of cost.</source>
      <translation>El modelo no tiene precios de energía, así que se usa la energía en lugar del costo.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Energy has no price for these pumps: {ids}.</source>
      <translation>La energía no tiene precio para estas bombas: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The cost includes the model's demand charge on the highest power.</source>
      <translation>El costo incluye el cargo por demanda del modelo sobre la potencia máxima.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Energy includes motor, drive and cable losses, which EPANET's own report lacks.</source>
      <translation>La energía incluye las pérdidas del motor, el variador y el cable, que no figuran en el informe de EPANET.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The prices differ by month. Only a yearly bill has those of months other than {month}.</source>
      <translation>Los precios varían según el mes. Solo la factura anual tiene los de otros meses además de {month}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} draws {kw:.0f} kW, but its tariff is for under {limit:g} kW.</source>
      <translation>El medidor {name} registra {kw:.0f} kW, pero su tarifa es para menos de {limit:g} kW.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} is fed at {kv:g} kV, but its tariff is for under {limit:g} kV.</source>
      <translation>El medidor {name} se alimenta a {kv:g} kV, pero su tarifa es para menos de {limit:g} kV.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Pump {id} runs at another speed today, and the plan runs it at full speed. Make its speed a decision to allow others.</source>
      <translation>La bomba {id} gira hoy a otra velocidad, y el plan la usa a velocidad nominal. Para permitir otras, elija su velocidad como decisión.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} has a low power factor, but no price for reactive energy.</source>
      <translation>El medidor {name} tiene un factor de potencia bajo, pero no tiene precio para la energía reactiva.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} has no contracted demand, so no penalty on it is billed.</source>
      <translation>El medidor {name} no tiene demanda contratada, así que no se cobra penalización por superarla.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} passes its contracted demand within the tolerance. A slightly higher peak would bring the penalty on the whole excess.</source>
      <translation>El medidor {name} supera su demanda contratada dentro de la tolerancia. Un pico algo mayor traería la penalización sobre todo el exceso.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Meter {name} exports solar energy, and its tariff pays nothing for it.</source>
      <translation>El medidor {name} inyecta energía solar a la red, y su tarifa no paga nada por ella.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>EPANET has no days of the week, so the exported file lists the weekends of its first {weeks} weeks. In a longer simulation, later weekends get the working days' set-points.</source>
      <translation>EPANET no tiene días de la semana, así que el archivo exportado enumera los fines de semana de las primeras {weeks} semanas. En una simulación más larga, los fines de semana siguientes usan las consignas de los días hábiles.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>The highest pressure at a customer rises from {today:.1f} to {planned:.1f} {unit}. Set a maximum pressure if the mains cannot take that.</source>
      <translation>La presión más alta en un usuario sube de {today:.1f} a {planned:.1f} {unit}. Fije una presión máxima si las tuberías no la soportan.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>These are held to no worse than today, in place of their limit: {ids}.</source>
      <translation>A estos elementos se les exige no empeorar lo actual, en lugar de su límite: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation breaks the limits, so a saving against it can mislead. The first of {count}: {first}</source>
      <translation>La operación actual incumple los límites, así que el ahorro frente a ella puede engañar. El primero de {count}: {first}</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation spills {m3:,.0f} m³ from these tanks: {ids}.</source>
      <translation>Con la operación actual rebosan {m3:,.0f} m³ de estos tanques: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/notices.py" />
      <source>Today's operation ends with emptier tanks ({ids}: {m3:.0f} m³ less) and does not pay for that water, so a saving against it can mislead.</source>
      <translation>La operación actual termina con los tanques más vacíos ({ids}: {m3:.0f} m³ menos) y no paga esa agua, así que el ahorro frente a ella puede engañar.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Volume pumped (m³)</source>
      <translation>Volumen bombeado (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Pump running hours</source>
      <translation>Horas de bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Pump starts</source>
      <translation>Arranques de bombas</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Unsteadiness of production ((m³/h)² h)</source>
      <translation>Variabilidad de la producción ((m³/h)² h)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Leakage (m³)</source>
      <translation>Fugas (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Resilience (Todini's index)</source>
      <translation>Resiliencia (índice de Todini)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/objectives.py" />
      <source>Carbon (kg CO₂)</source>
      <translation>Carbono (kg CO₂)</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>This plan was changed by hand after the search.</source>
      <translation>Este plan se cambió a mano después de la búsqueda.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>No better plan was found, so this is today's operation.</source>
      <translation>No se encontró un plan mejor, así que esta es la operación actual.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>There is no such plan on the front, which has {count}.</source>
      <translation>Ese plan no existe en el frente, que tiene {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/plan.py" />
      <source>The front does not have the study's objectives.</source>
      <translation>El frente no tiene los objetivos del estudio.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>Leakage cannot be fitted to a network without pipes.</source>
      <translation>No se pueden ajustar fugas en una red sin tuberías.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>Leakage is fitted to today's operation, which cannot supply the network with {share:g} % lost. Give the model controls that keep it under pressure, or ask for less leakage.</source>
      <translation>Las fugas se ajustan a la operación actual, que no puede abastecer la red con un {share:g} % de pérdidas. Añada al modelo controles que mantengan la presión, o indique menos fugas.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/preparation.py" />
      <source>start_clock must be a whole number of pattern steps ({step} min) after {clock}.</source>
      <translation>start_clock debe ser un número entero de pasos de patrón ({step} min) después de las {clock}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/rules/setup.py" />
      <source>There is nothing to decide: the network has no pump, and the study no decision.</source>
      <translation>No hay nada que decidir: la red no tiene bombas y el estudio no tiene decisiones.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/rules/setup.py" />
      <source>The rules do not match the study at: {names}.</source>
      <translation>Las reglas no corresponden al estudio en: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>The limit is broken from {start}, for {length} in all.</source>
      <translation>El límite se incumple desde las {start}, durante {length} en total.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>It lasts {length} in all.</source>
      <translation>Dura {length} en total.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>This shows only at the check step of {step} s.</source>
      <translation>Solo aparece con el paso de comprobación de {step} s.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>This is infeasible for any schedule: no source or pump gives that head there.</source>
      <translation>Ninguna programación puede corregirlo: ninguna fuente ni bomba da esa altura allí.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>EPANET cannot balance the network at {time}.</source>
      <translation>EPANET no logra equilibrar la red a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>EPANET stops at {time}, before the end of the horizon.</source>
      <translation>EPANET se detiene a las {time}, antes del final del horizonte.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>A full or empty tank makes EPANET take too many steps, up to {time}.</source>
      <translation>Un tanque lleno o vacío obliga a EPANET a dar demasiados pasos, hasta las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/violation.py" />
      <source>The simulation was cancelled at {time}.</source>
      <translation>La simulación se canceló a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/yearly_bill.py" />
      <source>A yearly bill needs a meter with a tariff.</source>
      <translation>La factura anual necesita un medidor con tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/operation/yearly_bill.py" />
      <source>EPANET cannot run today's operation for weeks, so there is no yearly bill.</source>
      <translation>EPANET no puede simular la operación actual durante semanas, así que no hay factura anual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>none: the tank normally fills</source>
      <translation>ninguna: el tanque suele llenarse</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Low alarm</source>
      <translation>Alarma baja</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Normal range</source>
      <translation>Rango normal</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>High alarm</source>
      <translation>Alarma alta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>Filled by</source>
      <translation>Alimentado por</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>At a low alarm: start or open what fills the tank, whatever the price of energy, unless a condition on this sheet forbids it. Look for a failed pump or a burst main. Go back to the set-points once the level is in its normal range.</source>
      <translation>Ante una alarma de nivel bajo: arranque o abra lo que llena el tanque, sea cual sea el precio de la energía, salvo que una condición de esta hoja lo prohíba. Busque una bomba averiada o una tubería rota. Vuelva a las consignas cuando el nivel esté en su rango normal.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>At a high alarm: stop or shut what fills the tank, unless another tank needs it. Check the level sensor and the inlet valve.</source>
      <translation>Ante una alarma de nivel alto: pare o cierre lo que llena el tanque, salvo que otro tanque lo necesite. Revise el sensor de nivel y la válvula de entrada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>If an alarm comes back on several days, tell the planner: demand may have changed.</source>
      <translation>Si una alarma se repite varios días, avise al planificador: la demanda puede haber cambiado.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/alarms.py" />
      <source>These tanks run almost empty under the rules, so expect low alarms: {ids}.</source>
      <translation>Con las reglas, estos tanques quedan casi vacíos, así que cabe esperar alarmas de nivel bajo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Distance ({length})</source>
      <translation>Distancia ({length})</translation>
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
      <translation>Línea piezométrica a las {time}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Its range</source>
      <translation>Su rango</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Minimum pressure</source>
      <translation>Presión mínima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Maximum pressure</source>
      <translation>Presión máxima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Flow ({flow})</source>
      <translation>Caudal ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Head ({length})</source>
      <translation>Altura ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Pump curve</source>
      <translation>Curva de la bomba</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>At speed {speed:g}</source>
      <translation>A velocidad {speed:g}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Operating points</source>
      <translation>Puntos de operación</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Near the assumed best point</source>
      <translation>Cerca del punto óptimo supuesto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Near the best point</source>
      <translation>Cerca del punto óptimo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>System curve at {time}</source>
      <translation>Curva del sistema a las {time}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Efficiency (%)</source>
      <translation>Rendimiento (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Days from the start</source>
      <translation>Días desde el inicio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Water age (h)</source>
      <translation>Edad del agua (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>{side}: oldest at a customer</source>
      <translation>{side}: la más vieja en un usuario</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>{side}: mean of the water drawn</source>
      <translation>{side}: media del agua consumida</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/charts.py" />
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Node</source>
      <translation>Nudo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Distance
({length})</source>
      <translation>Distancia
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
      <translation>Altura
({length})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Pressure
({pressure})</source>
      <translation>Presión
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
      <translation>Bajo la presión mínima en algún momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Above the maximum pressure at some time: {ids}.</source>
      <translation>Sobre la presión máxima en algún momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Cut off from all water at some time: {ids}.</source>
      <translation>Sin nada de agua en algún momento: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Dots mark the junctions where the study's pressure limits apply.</source>
      <translation>Los puntos marcan los nudos donde rigen los límites de presión del estudio.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Runs
(h)</source>
      <translation>Marcha
(h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Flow
({flow})</source>
      <translation>Caudal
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
      <translation>Del caudal
óptimo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Far from
it (h)</source>
      <translation>Lejos
de él (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Figures are means while a pump runs. Far is outside 70 to 120 % of the best flow.</source>
      <translation>Las cifras son medias con la bomba en marcha. Lejos es fuera del 70 al 120 % del caudal óptimo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>No efficiency curve shows their best point, so the middle of the head curve is taken for it: {ids}.</source>
      <translation>Ninguna curva de rendimiento muestra su punto óptimo, así que se toma el centro de la curva de la bomba: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>They have a constant power, so their best point is not known: {ids}.</source>
      <translation>Tienen potencia constante, así que no se conoce su punto óptimo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Far from their best point for over a quarter of their running time: {ids}.</source>
      <translation>Lejos del punto óptimo durante más de un cuarto de su tiempo de marcha: {ids}.</translation>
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
media (h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Still
rising</source>
      <translation>Aún
sube</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>{side}: after {days} days, customers get water that is {mean:,.1f} h old on average, and up to {highest:,.1f} h at junction {id}.</source>
      <translation>{side}: tras {days} días, los usuarios reciben agua de {mean:,.1f} h de media, y de hasta {highest:,.1f} h en el nudo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The table is for the last week, at tanks and at junctions with demand.</source>
      <translation>La tabla es de la última semana, en los depósitos y en los nudos con demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET gives up on day {day}, so these ages are too low.</source>
      <translation>EPANET se detiene el día {day}, así que estas edades son demasiado bajas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The age has not settled after {days} days, and is truly higher, at: {ids}.</source>
      <translation>La edad no se ha estabilizado tras {days} días, y en realidad es mayor, en: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>The horizon is not whole days, so timed links stay as they are until the day ends.</source>
      <translation>El horizonte no es de días enteros, así que las líneas con horario quedan como están hasta el fin del día.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Available
({flow})</source>
      <translation>Disponible
({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Limited by</source>
      <translation>Limitado por</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>By its own
pressure ({flow})</source>
      <translation>Por su propia
presión ({flow})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Pressure without
fire ({pressure})</source>
      <translation>Presión sin
incendio ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>At {time}, one fire at a time, on top of the demand, with {residual:g} {pressure} kept there and at every junction with demand. Tanks and pumps stay as they are then, so this does not tell how long the water lasts. No more than 1 m³/s is tried.</source>
      <translation>A las {time}, un incendio a la vez, sumado a la demanda, manteniendo {residual:g} {pressure} allí y en todos los nudos con demanda. Depósitos y bombas quedan como están a esa hora, así que esto no dice cuánto dura el agua. No se prueba más de 1 m³/s.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Below that pressure even without a fire, so they set no limit: {ids}.</source>
      <translation>Bajo esa presión aun sin incendio, así que no ponen límite: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET cannot solve more</source>
      <translation>EPANET no resuelve más</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>the most that is tried</source>
      <translation>el máximo que se prueba</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>after {ids}</source>
      <translation>tras {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>From
sources</source>
      <translation>De
fuentes</translation>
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
      <translation>Fugas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>To
zones</source>
      <translation>A
zonas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Gained
in tanks</source>
      <translation>Ganado en
depósitos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Spilled or
missing</source>
      <translation>Vertido o
faltante</translation>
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
      <translation>Los volúmenes son de un día. Bombas, válvulas de presión, válvulas de retención y líneas cerradas separan las zonas. Las presiones son de los nudos con demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>EPANET serves water that is not there, as when a tank is empty, in zones {ids}.</source>
      <translation>EPANET sirve agua que no existe, como cuando un depósito está vacío, en las zonas {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Count</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Mean
error</source>
      <translation>Error
medio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Mean
absolute</source>
      <translation>Medio
absoluto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>RMS
error</source>
      <translation>Error
RMS</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>Largest
error</source>
      <translation>Mayor
error</translation>
    </message>
    <message>
      <location filename="../plugin/reports/analysis/tables.py" />
      <source>An error is the model's value less the measured one, under today's operation.</source>
      <translation>El error es el valor del modelo menos el medido, con la operación actual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/chart_rows.py" />
      <source>{band}, {price}/kWh</source>
      <translation>{band}, {price}/kWh</translation>
    </message>
    <message>
      <location filename="../plugin/reports/chart_rows.py" />
      <source>day {day}</source>
      <translation>día {day}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Running or open</source>
      <translation>En marcha o abierta</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Tank levels ({unit})</source>
      <translation>Niveles de tanques ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Best plan</source>
      <translation>Mejor plan</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Progress of the search: {objective}</source>
      <translation>Progreso de la búsqueda: {objective}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/charts.py" />
      <source>Plans tried</source>
      <translation>Planes probados</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>None.</source>
      <translation>Ninguno.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Map of works</source>
      <translation>Mapa de las obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The model has no coordinates.</source>
      <translation>El modelo no tiene coordenadas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Bill of quantities</source>
      <translation>Cantidades de obra</translation>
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
      <translation>Tamaños en el extremo de su rango</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Cost against resilience</source>
      <translation>Costo frente a resiliencia</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Inputs</source>
      <translation>Datos de entrada</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Pump Planner {version} tried {count:,} designs in {seconds} s. Checked in: {engines}.</source>
      <translation>Pump Planner {version} probó {count:,} diseños en {seconds} s. Comprobado en: {engines}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Peak hour of the design year</source>
      <translation>Hora punta del año de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Mean of the design year's peak day</source>
      <translation>Media del día punta del año de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Lowest hour of today</source>
      <translation>Hora de menor demanda de hoy</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>No demand</source>
      <translation>Sin demanda</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The model's first hour</source>
      <translation>La primera hora del modelo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Highest velocity ({unit})</source>
      <translation>Velocidad máxima ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Highest head loss (m/km)</source>
      <translation>Pérdida de carga máxima (m/km)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>To junction {id}, in the case "{name}".</source>
      <translation>Hasta el nudo {id}, en el caso "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>The energy is that of these rules, which replace the model's controls. The designed model holds them in full, with any overrides and interlocks.</source>
      <translation>La energía es la de estas reglas, que sustituyen los controles del modelo. El modelo del diseño las contiene completas, con sus órdenes prioritarias y enclavamientos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>Resilience is Todini's index. The designs are ranked by PROMETHEE II with equal weights, and their energy is an estimate.</source>
      <translation>La resiliencia es el índice de Todini. Los diseños se clasifican con PROMETHEE II con pesos iguales, y su energía es una estimación.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>With limits of their own</source>
      <translation>Con límites propios</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design.py" />
      <source>a fire of {flow} at {ids}</source>
      <translation>un incendio de {flow} en {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Hydraulic grade line</source>
      <translation>Línea piezométrica</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Distance along the pipes ({unit})</source>
      <translation>Distancia a lo largo de las tuberías ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_charts.py" />
      <source>Elevation ({unit})</source>
      <translation>Cota ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Lay in parallel</source>
      <translation>En paralelo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Replace</source>
      <translation>Sustituir</translation>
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
      <translation>Omitir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The works cost {cost}.</source>
      <translation>Las obras cuestan {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Every limit is kept in every loading case.</source>
      <translation>Se cumplen todos los límites en todos los casos de carga.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Limits broken: {count}, of which {old} were already broken before the works.</source>
      <translation>Límites incumplidos: {count}, de los cuales {old} ya se incumplían antes de las obras.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Energy adds {energy} over {years} years, for {total} in all.</source>
      <translation>La energía suma {energy} en {years} años, para un total de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Energy adds an estimated {energy} over {years} years, for {total} in all.</source>
      <translation>La energía suma, por estimación, {energy} en {years} años, para un total de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The search was cancelled. A full one may find a cheaper design.</source>
      <translation>La búsqueda se canceló. Una completa puede hallar un diseño más barato.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Broken with the works, and not before</source>
      <translation>Incumplidos con las obras, y no antes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and still broken</source>
      <translation>Ya incumplidos antes, y aún incumplidos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and not checked with the works</source>
      <translation>Ya incumplidos antes, y no comprobados con las obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Already broken before, and mended by the works</source>
      <translation>Ya incumplidos antes, y corregidos por las obras</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>The governing case is "{name}". Its lowest pressure is {pressure} at {junction}, and its highest velocity is {velocity} in {pipe}.</source>
      <translation>El caso determinante es "{name}". Su menor presión es {pressure} en {junction}, y su mayor velocidad es {velocity} en {pipe}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Junction {id} is the nearest to its minimum, with {spare} to spare.</source>
      <translation>El nudo {id} es el más cercano a su mínimo, con un margen de {spare}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>At the largest size on offer: {ids}. A larger one might serve better.</source>
      <translation>En el mayor tamaño disponible: {ids}. Uno mayor podría servir mejor.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>At the smallest size on offer: {ids}. A smaller one might cost less.</source>
      <translation>En el menor tamaño disponible: {ids}. Uno menor podría costar menos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>{count} on duty</source>
      <translation>{count} en servicio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>smallest</source>
      <translation>el menor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>largest</source>
      <translation>el mayor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Work</source>
      <translation>Obra</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>End of range</source>
      <translation>Extremo del rango</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Now</source>
      <translation>Actual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Proposed</source>
      <translation>Propuesto</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Unit price</source>
      <translation>Precio unitario</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Loading case</source>
      <translation>Caso de carga</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Balancing</source>
      <translation>Regulación</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Fire reserve</source>
      <translation>Reserva de incendio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Emergency reserve</source>
      <translation>Reserva de emergencia</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Needed</source>
      <translation>Necesario</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>In the design</source>
      <translation>En el diseño</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>working days</source>
      <translation>días laborables</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>weekends</source>
      <translation>fines de semana</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Start or open</source>
      <translation>Arrancar o abrir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Stop or shut</source>
      <translation>Parar o cerrar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>Speed or setting</source>
      <translation>Velocidad o consigna</translation>
    </message>
    <message>
      <location filename="../plugin/reports/design_tables.py" />
      <source>With energy</source>
      <translation>Con energía</translation>
    </message>
    <message>
      <location filename="../plugin/reports/element_tables.py" />
      <source>In nodes.csv the water age counts from the start of the run, so it is lower than the age that the water settles at.</source>
      <translation>En nodes.csv la edad del agua cuenta desde el inicio de la simulación, así que es menor que la edad a la que se estabiliza.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/element_tables.py" />
      <source>The run has very many steps, so the tables hold only its report times.</source>
      <translation>La simulación tiene muchísimos pasos, así que las tablas solo traen las horas de informe.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>In the long run</source>
      <translation>A largo plazo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Risks</source>
      <translation>Riesgos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Money is in {currency}.</source>
      <translation>Importes en {currency}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Money is in the currency of the energy prices, which the study does not name.</source>
      <translation>Los importes están en la moneda de los precios de la energía, que el estudio no indica.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>With today's operation, supply lasts {length}.</source>
      <translation>Con la operación actual, el suministro dura {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Today's operation has no water in store at its worst time.</source>
      <translation>La operación actual no tiene agua almacenada en su peor momento.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>With today's operation, supply lasts for more than {length}.</source>
      <translation>Con la operación actual, el suministro dura más de {length}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>Today's operation breaks limits, so the two are not compared on equal terms.</source>
      <translation>La operación actual incumple límites, así que la comparación no es en igualdad de condiciones.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/first_page.py" />
      <source>These figures come from a model. Try the plan under watch before you rely on it.</source>
      <translation>Estas cifras provienen de un modelo. Pruebe el plan bajo vigilancia antes de confiar en él.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Monday</source>
      <translation>lunes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Tuesday</source>
      <translation>martes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Wednesday</source>
      <translation>miércoles</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Thursday</source>
      <translation>jueves</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Friday</source>
      <translation>viernes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>{hours} h from {time} on {weekday}</source>
      <translation>{hours} h desde las {time} del {weekday}</translation>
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
      <translation>Día mostrado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Hydraulic step (s)</source>
      <translation>Paso hidráulico (s)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Leakage (% of supply)</source>
      <translation>Fugas (% del suministro)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Decision</source>
      <translation>Decisión</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>Range</source>
      <translation>Rango</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>End level</source>
      <translation>Nivel final</translation>
    </message>
    <message>
      <location filename="../plugin/reports/inputs.py" />
      <source>not below the start</source>
      <translation>no menor que el inicial</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>stop</source>
      <translation>parar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>shut</source>
      <translation>cerrar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>start</source>
      <translation>arrancar</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>open</source>
      <translation>abrir</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>run at speed {value}</source>
      <translation>operar a velocidad {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>set to {value}</source>
      <translation>ajustar a {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when the pressure at {id} rises to {value} {unit}</source>
      <translation>{action} cuando la presión en {id} suba a {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when the pressure at {id} falls to {value} {unit}</source>
      <translation>{action} cuando la presión en {id} baje a {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when {tank} rises to {value} {length}</source>
      <translation>{action} cuando {tank} suba a {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>{action} when {tank} falls to {value} {length}</source>
      <translation>{action} cuando {tank} baje a {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>switching at fixed times</source>
      <translation>maniobras a horas fijas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the rule "{name}", which watches {ids}</source>
      <translation>la regla "{name}", que vigila {ids}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the rule "{name}"</source>
      <translation>la regla "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/reports/link_words.py" />
      <source>the speed pattern "{name}"</source>
      <translation>el patrón de velocidad "{name}"</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Saves {share} % against today: {day} a day, {year} a year.</source>
      <translation>Ahorra un {share} % respecto a hoy: {day} al día, {year} al año.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Costs {share} % more than today: {day} a day, {year} a year.</source>
      <translation>Cuesta un {share} % más que hoy: {day} al día, {year} al año.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>the wet season</source>
      <translation>temporada húmeda</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>the dry season</source>
      <translation>temporada seca</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Saves {share} % against today in {season}: {day} a day.</source>
      <translation>Ahorra {share} % frente a la operación actual en {season}: {day} al día.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Costs {share} % more than today in {season}: {day} a day.</source>
      <translation>Cuesta {share} % más que la operación actual en {season}: {day} al día.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Used all year, it saves {year} ({share} %).</source>
      <translation>Usado todo el año, ahorra {year} ({share} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Used all year, it costs {year} more ({share} %).</source>
      <translation>Usado todo el año, cuesta {year} más ({share} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>From week to week the saving lies between {low} % and {high} %.</source>
      <translation>De una semana a otra, el ahorro está entre {low} % y {high} %.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This rests on {days} simulated days of varying demand, with stored water paid for.</source>
      <translation>Esto se basa en {days} días simulados de demanda variable, contando el costo del agua almacenada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This plan does not pay over a whole year. Make one for each season.</source>
      <translation>Este plan no compensa en un año entero. Haga uno para cada temporada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>EPANET cannot run today's operation for weeks, so no saving is known.</source>
      <translation>EPANET no logra simular la operación actual durante semanas, así que se desconoce el ahorro.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Days simulated: {days}. That is too few to rely on, so allow more time.</source>
      <translation>Días simulados: {days}. Son pocos para confiar en el resultado, así que dé más tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Other limits that are broken: {count}.</source>
      <translation>Otros límites incumplidos: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>This plan was not tried on the following days, so no yearly saving is given.</source>
      <translation>Este plan no se probó en los días siguientes, así que no se da un ahorro anual.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Demand was varied by {day} % from day to day and by {hour} % from hour to hour (standard deviations).</source>
      <translation>La demanda varió un {day} % de un día a otro y un {hour} % de una hora a otra (desviaciones estándar).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>A year is 365 such days, at the same prices.</source>
      <translation>Un año son 365 días así, a los mismos precios.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Cost a day</source>
      <translation>Costo diario</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Energy a day (kWh)</source>
      <translation>Energía diaria (kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Carbon a day (kg CO₂)</source>
      <translation>Carbono al día (kg CO₂)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Starts a day of the busiest pump</source>
      <translation>Arranques diarios de la bomba que más arranca</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Highest pressure at a customer ({unit})</source>
      <translation>Presión más alta en un usuario ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/long_run.py" />
      <source>Runs of {days} days that keep every limit</source>
      <translation>Simulaciones de {days} días que cumplen todos los límites</translation>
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
      <translation>No cambie nada: siguen vigentes los controles actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Today's operation breaks these limits:</source>
      <translation>La operación actual incumple estos límites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Operator's sheet</source>
      <translation>Hoja del operador</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>The plan holds only if the tanks begin at the levels below. If they drift from the expected levels, tell the planner. Whatever is not listed keeps its own controls.</source>
      <translation>El plan solo es válido si los tanques empiezan en los niveles indicados abajo. Si se apartan de los niveles previstos, avise al responsable del plan. Lo que no figura aquí conserva sus propios controles.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>By the clock</source>
      <translation>Por horario</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>By tank level</source>
      <translation>Por nivel de tanque</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Tariff band</source>
      <translation>Franja tarifaria</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Action</source>
      <translation>Maniobra</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Hours of the tariff bands</source>
      <translation>Horas de las franjas tarifarias</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Expected tank levels</source>
      <translation>Niveles previstos en los tanques</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Automatic controls that the plan replaces</source>
      <translation>Controles automáticos que el plan sustituye</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Do not operate by this sheet: the plan breaks limits.</source>
      <translation>No opere con esta hoja: el plan incumple límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Use this timetable once only. Repeated day after day, it breaks limits.</source>
      <translation>Use esta programación una sola vez. Repetida día tras día, incumple límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>These rules were checked for less than two weeks.</source>
      <translation>Estas reglas se comprobaron durante menos de dos semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>These rules apply every day, from any tank levels. Between its two set-points, a pump or valve stays as it is, also when a new period begins. Levels are measured from the bottom of the tank. Whatever is not listed keeps its own controls.</source>
      <translation>Estas reglas se aplican todos los días, desde cualquier nivel de los tanques. Entre sus dos consignas, la bomba o válvula sigue como está, también cuando empieza un nuevo periodo. Los niveles se miden desde el fondo del tanque. Lo que no figura en la lista conserva sus propios controles.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Set-points to enter into SCADA</source>
      <translation>Consignas para ingresar en el SCADA</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Overrides and interlocks</source>
      <translation>Órdenes prioritarias y enclavamientos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Alarms</source>
      <translation>Alarmas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>When</source>
      <translation>Cuándo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>At the start</source>
      <translation>Al inicio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/operator_sheet.py" />
      <source>At the end</source>
      <translation>Al final</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Pump Planner report</source>
      <translation>Informe de Pump Planner</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>One usual day, with the forecast demand. Other days differ.</source>
      <translation>Un día típico, con la demanda prevista. Los demás días son distintos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Tank levels in the long run</source>
      <translation>Niveles de los tanques a largo plazo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Broken by today's operation</source>
      <translation>Incumplidos por la operación actual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Broken by the plan</source>
      <translation>Incumplidos por el plan</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Decisions</source>
      <translation>Decisiones</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Energy is billed at the model's own prices.</source>
      <translation>La energía se factura con los precios del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>To repeat it</source>
      <translation>Para repetirlo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>The plan's file, plan.json, holds the model, the study, the rules and these figures. A search repeats exactly, from the same seed and versions, only if it was limited by plans tried and not by time.</source>
      <translation>El archivo del plan, plan.json, contiene el modelo, el estudio, las reglas y estas cifras. Una búsqueda solo se repite exactamente, con la misma semilla y las mismas versiones, si se limitó por planes probados y no por tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>The plan's file, plan.json, holds the model, the study and the schedule, and replays to these figures with the same engine. A search repeats exactly, from the same seed and versions, only if it was limited by plans tried and not by time.</source>
      <translation>El archivo del plan, plan.json, contiene el modelo, el estudio y la programación, y reproduce estas cifras con el mismo motor de cálculo. Una búsqueda solo se repite exactamente, con la misma semilla y las mismas versiones, si se limitó por planes probados y no por tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Engine</source>
      <translation>Motor de cálculo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/report.py" />
      <source>Written on</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Condition</source>
      <translation>Condición</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>These conditions go before the set-points. Where two disagree, the one that stops the element wins.</source>
      <translation>Estas condiciones tienen prioridad sobre las consignas. Si dos se contradicen, prevalece la que para o cierra el elemento.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action}; never stop or shut it while {tank} is below {value} {unit}</source>
      <translation>{action}; nunca parar ni cerrar mientras {tank} esté por debajo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action}; never start or open it while {tank} is below {value} {unit}</source>
      <translation>{action}; nunca arrancar ni abrir mientras {tank} esté por debajo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>in series: run it only while one of these runs, and stop it with them: {pumps}</source>
      <translation>en serie: operar solo mientras una de estas esté en marcha, y parar junto con ellas: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>keep it off from {start} to {end}, whatever the levels</source>
      <translation>mantener parada de {start} a {end}, sean cuales sean los niveles</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action} while any of these runs: {pumps}</source>
      <translation>{action} mientras alguna de estas esté en marcha: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>{action} while none of these runs: {pumps}</source>
      <translation>{action} mientras ninguna de estas esté en marcha: {pumps}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>open to {value}</source>
      <translation>abrir a {value}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Every day</source>
      <translation>Todos los días</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Monday to Friday</source>
      <translation>Lunes a viernes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>Saturday and Sunday</source>
      <translation>Sábado y domingo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>level of tank {id}</source>
      <translation>nivel del tanque {id}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>pressure at {id}</source>
      <translation>presión en {id}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>the whole period</source>
      <translation>todo el periodo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>below {value} {unit}</source>
      <translation>por debajo de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/rules.py" />
      <source>above {value} {unit}</source>
      <translation>por encima de {value} {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Power of all pumps (kW)</source>
      <translation>Potencia de todas las bombas (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Power (kW)</source>
      <translation>Potencia (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/series.py" />
      <source>Supply ({unit})</source>
      <translation>Suministro ({unit})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Gravity main {diameter} for {flow}, tank {tank}, no pump. Cost {cost}.</source>
      <translation>Conducción por gravedad de {diameter} para {flow}, tanque de {tank}, sin bomba. Costo de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Main {diameter}, tank {tank}, pump {flow} at {head}. Life-cycle cost {cost}.</source>
      <translation>Impulsión de {diameter}, tanque de {tank}, bomba de {flow} a {head}. Costo del ciclo de vida de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>The tank is {factor} times the most that it holds on the last year's peak day. This safety factor allows for demand that departs from the curve. It is no reserve for a fire or a power cut: add what your standard asks.</source>
      <translation>El tanque tiene {factor} veces el mayor volumen que guarda el día de máxima demanda del último año. Este factor de seguridad cubre una demanda que se aparta de la curva. No es reserva de incendio ni de corte de energía: añada lo que pida su norma.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>A valve at the tank holds the flow steady all day. At the highest demand, {head} of the fall is left for it. Smaller sizes do not carry the flow. Check that the main stays below the hydraulic grade line at its high points.</source>
      <translation>Una válvula en el tanque mantiene el caudal constante todo el día. Con la mayor demanda, le quedan {head} del desnivel. Los diámetros menores no llevan el caudal. Compruebe que la conducción queda bajo la línea piezométrica en los puntos altos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>The recommendation adds up each year's own bill, with one pump for all the years. Its flow and head are those at 100 % speed. The published method (Kuritza et al., 2022) pays the last year's bill in every year.</source>
      <translation>La recomendación suma la factura de cada año, con una sola bomba para todos los años. Su caudal y su altura son los del 100 % de velocidad. El método publicado (Kuritza et al., 2022) paga la factura del último año en todos los años.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Year by year, its main of {diameter} costs {cost} ({change} %).</source>
      <translation>Año por año, su impulsión de {diameter} cuesta {cost} ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>By the published method, a flow chosen hour by hour needs a tank of {tank} and costs {cost} in all ({change} %).</source>
      <translation>Con el método publicado, un caudal elegido hora a hora necesita un tanque de {tank} y cuesta {cost} en total ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>By the published method, steady flows need a tank of {tank} and cost {cost} in all ({change} %).</source>
      <translation>Con el método publicado, los caudales constantes necesitan un tanque de {tank} y cuestan {cost} en total ({change} %).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>A sudden stop may raise the pressure to {head} ({pressure}), and more where the main dips below its lower end. This is Joukowsky's estimate: a transient study is still needed.</source>
      <translation>Una parada brusca puede subir la presión a {head} ({pressure}), y más donde la tubería baja de su extremo inferior. Es la estimación de Joukowsky: sigue haciendo falta un estudio de transitorios.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>Give the pipe's pressure class to have it checked.</source>
      <translation>Indique la clase de presión de la tubería para comprobarla.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing.py" />
      <source>That is within the pipe's class of {rating}.</source>
      <translation>Eso queda dentro de la clase de la tubería, de {rating}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Published method</source>
      <translation>Método publicado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Chosen</source>
      <translation>Elegido</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Pumped</source>
      <translation>Bombeado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Stored</source>
      <translation>Almacenado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_charts.py" />
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>The time limit was too short for this network. Do not rely on this: raise it.</source>
      <translation>El límite de tiempo fue demasiado corto para esta red. No confíe en este resultado: aumente el límite.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>No sizes were found that keep every limit. The closest break these:</source>
      <translation>No se encontraron tamaños que cumplan todos los límites. Los más cercanos incumplen estos:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>Life-cycle cost {total}: {capital} to build and {energy} for energy.</source>
      <translation>Costo del ciclo de vida de {total}: {capital} de construcción y {energy} de energía.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>Keep the present sizes: none that was tried costs less.</source>
      <translation>Mantenga los tamaños actuales: ninguno de los probados cuesta menos.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>With the present sizes, no schedule was found that keeps every limit.</source>
      <translation>Con los tamaños actuales no se encontró una programación que cumpla todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>That is {saving} less than the present sizes with their own best schedule.</source>
      <translation>Son {saving} menos que con los tamaños actuales y su mejor programación.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>That is {saving} less than the catalogue's nearest to the present sizes.</source>
      <translation>Son {saving} menos que con los tamaños del catálogo más cercanos a los actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_proposal.py" />
      <source>So small a saving may be luck in the search for a schedule.</source>
      <translation>Un ahorro tan pequeño puede deberse al azar en la búsqueda de la programación.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Peak-day demand (m³)</source>
      <translation>Demanda del día máximo (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Flow (m³/h)</source>
      <translation>Caudal (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest hourly flow (m³/h)</source>
      <translation>Mayor caudal horario (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest head (m)</source>
      <translation>Mayor altura manométrica (m)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Speed (%)</source>
      <translation>Velocidad (%)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Highest velocity (m/s)</source>
      <translation>Velocidad máxima (m/s)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Surge of a sudden stop (m)</source>
      <translation>Golpe de ariete por parada brusca (m)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>H/Hg (stop at the peak up to {ratio})</source>
      <translation>H/Hg (parar en punta hasta {ratio})</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Flow at the tariff's peak (m³/h)</source>
      <translation>Caudal en horario de punta (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>published range</source>
      <translation>rango publicado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>by the FC formula</source>
      <translation>según la fórmula del FC</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>by the one-third rule</source>
      <translation>según la regla del tercio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Published</source>
      <translation>Publicado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Present value</source>
      <translation>Valor presente</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Demand (m³/h)</source>
      <translation>Demanda (m³/h)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/sizing_tables.py" />
      <source>Stored (m³)</source>
      <translation>Almacenado (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No feasible plan was found, so today's controls stay.</source>
      <translation>No se encontró un plan factible, así que se mantienen los controles actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Limits that are broken:</source>
      <translation>Límites incumplidos:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>For the {hours:g} h as forecast, without paying for stored water:</source>
      <translation>Para las {hours:g} h según el pronóstico, sin contar el costo del agua almacenada:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Saving: {saving:,.2f} in {hours:g} h</source>
      <translation>Ahorro: {saving:,.2f} en {hours:g} h</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No plan that keeps the limits can cost less than {bound:,.2f}.</source>
      <translation>Ningún plan que respete los límites puede costar menos de {bound:,.2f}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>{objective}: {planned:,.2f}, against {today:,.2f} today</source>
      <translation>{objective}: {planned:,.2f}, frente a {today:,.2f} hoy</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>The plan keeps every limit.</source>
      <translation>El plan cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>Today's operation keeps every limit.</source>
      <translation>La operación actual cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>The plan breaks these limits:</source>
      <translation>El plan incumple estos límites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/summary.py" />
      <source>No feasible plan was found. The closest one breaks these limits:</source>
      <translation>No se encontró un plan factible. El más cercano incumple estos límites:</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Meter: {name}</source>
      <translation>Medidor: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>every pump without another meter</source>
      <translation>todas las bombas sin otro medidor</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Tariff: {tariff}. Pumps: {pumps}.</source>
      <translation>Tarifa: {tariff}. Bombas: {pumps}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Tariff to compare: {name}</source>
      <translation>Tarifa para comparar: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>all other hours</source>
      <translation>las demás horas</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Whole day</source>
      <translation>Todo el día</translation>
    </message>
    <message>
      <location filename="../plugin/reports/tariff_inputs.py" />
      <source>Day {day}</source>
      <translation>Día {day}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This is plan {number} of the {count} on the front.</source>
      <translation>Este es el plan {number} de los {count} del frente.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Customers get {delivered:,.1f} m³ of the {demand:,.1f} m³ that they ask for.</source>
      <translation>Los usuarios reciben {delivered:,.1f} m³ de los {demand:,.1f} m³ que demandan.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>On the following days, today's operation breaks limits: {first}</source>
      <translation>En los días siguientes, la operación actual incumple límites: {first}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The search was cancelled, so a better plan may exist.</source>
      <translation>Se canceló la búsqueda, así que puede existir un plan mejor.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{name}: {today}</source>
      <translation>{name}: {today}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{name}: {today} today, {planned} planned</source>
      <translation>{name}: {today} hoy, {planned} con el plan</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>{figure} on a mean day</source>
      <translation>{figure} en un día promedio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>There was no time to check any rules over weeks, so today's controls stay.</source>
      <translation>No hubo tiempo para comprobar ninguna regla a lo largo de semanas, así que se mantienen los controles actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Search for longer.</source>
      <translation>Busque durante más tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No rules were found that keep every limit. These are the closest.</source>
      <translation>No se encontraron reglas que cumplan todos los límites. Estas son las más cercanas.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No rules were found that keep every limit, so today's controls stay.</source>
      <translation>No se encontraron reglas que cumplan todos los límites, así que se mantienen los controles actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>To accept that, ask for "no worse than today".</source>
      <translation>Para aceptarlo, use "Aceptar si no empeora".</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The timetable keeps every limit, also when it is repeated day after day.</source>
      <translation>La programación cumple todos los límites, también si se repite día tras día.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The rules keep every limit.</source>
      <translation>Las reglas cumplen todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The rules keep the limits, except for today's accepted shortfall at {ids}.</source>
      <translation>Las reglas cumplen los límites, salvo el déficit actual aceptado en {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This timetable keeps every limit as forecast, but it cannot be repeated day after day.</source>
      <translation>Esta programación cumple todos los límites con la demanda prevista, pero no se puede repetir día tras día.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Today's operation breaks the same limits on those days.</source>
      <translation>La operación actual incumple los mismos límites en esos días.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>If it is repeated all the same: {saving}</source>
      <translation>Si aun así se repite: {saving}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>For daily use, search for operating rules, which follow the tank levels.</source>
      <translation>Para el uso diario, busque reglas de operación, que siguen los niveles de los tanques.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>The plan keeps every limit, but costs more than today: {more} extra in {hours} h.</source>
      <translation>El plan cumple todos los límites, pero cuesta más que hoy: {more} más en {hours} h.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>These rules break limits, but only where today's operation does, and no worse.</source>
      <translation>Estas reglas incumplen límites, pero solo donde ya lo hace la operación actual, y sin empeorar.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>This plan breaks limits, but only where today's operation does, and no worse.</source>
      <translation>Este plan incumple límites, pero solo donde también lo hace la operación actual, y sin empeorar.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Saves {share} % ({saving} in {hours} h).</source>
      <translation>Ahorra un {share} % ({saving} en {hours} h).</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Saves {share} % ({saving} in {hours} h) and keeps every limit.</source>
      <translation>Ahorra un {share} % ({saving} en {hours} h) y cumple todos los límites.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No plan was found that keeps every limit, so today's controls stay.</source>
      <translation>No se encontró un plan que cumpla todos los límites, así que se mantienen los controles actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Limits that today's operation breaks: {count}</source>
      <translation>Límites que incumple la operación actual: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>Limits that this plan breaks: {count}</source>
      <translation>Límites que incumple este plan: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/verdict.py" />
      <source>No plan was found that keeps every limit. This is the closest one.</source>
      <translation>No se encontró un plan que cumpla todos los límites. Este es el más cercano.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>kWh per m³ pumped</source>
      <translation>kWh por m³ bombeado</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Gain in storage (m³)</source>
      <translation>Aumento de reserva (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Total cost</source>
      <translation>Costo total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Load factor</source>
      <translation>Factor de carga</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>produce {value} {flow}</source>
      <translation>producir {value} {flow}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>begin at {value} {length}</source>
      <translation>empezar en {value} {length}</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>No plan that keeps the limits can cost less than {floor}. This bound gives every pump the least head that it could face, so the best possible plan costs more.</source>
      <translation>Ningún plan que respete los límites puede costar menos de {floor}. Esta cota da a cada bomba la menor altura posible, así que el mejor plan posible cuesta más.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>On a mean day</source>
      <translation>En un día promedio</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>In all</source>
      <translation>En total</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Pumps, without demand charges</source>
      <translation>Bombas, sin cargos por demanda</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>Method {method}, seed {seed}: {count} plans tried in {seconds} s with {engine}.</source>
      <translation>Método {method}, semilla {seed}: {count} planes probados en {seconds} s con {engine}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/wording.py" />
      <source>The search was cancelled.</source>
      <translation>Se canceló la búsqueda.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: today's operation and the real bills</source>
      <translation>{meter}: la operación actual y las facturas reales</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: the year by month</source>
      <translation>{meter}: el año por mes</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: the year by charge</source>
      <translation>{meter}: el año por cargo</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>{meter}: tariffs and contracts</source>
      <translation>{meter}: tarifas y contratos</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>For {meter}, the cheapest tariff is {tariff}, at {cost} a year against {now}.</source>
      <translation>Para {meter}, la tarifa más barata es {tariff}, con {cost} al año frente a {now}.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>For {meter}, take {tariff} and contract {kw}: {cost} a year, against {now} on the present terms. That allows for peaks {margin} % above the simulated ones.</source>
      <translation>Para {meter}, use {tariff} y contrate {kw}: {cost} al año, frente a {now} en las condiciones actuales. Eso admite picos un {margin} % sobre los simulados.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>the present tariff</source>
      <translation>la tarifa actual</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Only some of the tariffs compared for {meter} pay for exported energy.</source>
      <translation>Solo algunas de las tarifas comparadas para {meter} pagan la energía inyectada.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>There was no long run, so the real bills were not compared.</source>
      <translation>No hubo simulación a largo plazo, así que no se compararon las facturas reales.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>energy</source>
      <translation>energía</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>peak power</source>
      <translation>potencia máxima</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>amount</source>
      <translation>importe</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Today's operation in the model differs from the real bill of {meter} for {month} by {gap} % in {figure}. Check the model and the tariff before you rely on a saving or a contract.</source>
      <translation>La operación actual en el modelo difiere de la factura real de {meter} de {month} en {gap} % ({figure}). Revise el modelo y la tarifa antes de confiar en un ahorro o en un contrato.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>A year is twelve monthly bills, each with its own prices, working days and peak. The demand for water and the way of operating are the same in every month.</source>
      <translation>Un año son doce facturas mensuales, cada una con sus precios, días laborables y potencia máxima. La demanda de agua y la forma de operar son las mismas en todos los meses.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>The hourly prices of the first two weeks stand for the whole year.</source>
      <translation>Los precios horarios de las dos primeras semanas representan todo el año.</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Peaks +{margin} %</source>
      <translation>Picos +{margin} %</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Tariff not allowed</source>
      <translation>Tarifa no permitida</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Contracted kW</source>
      <translation>kW contratados</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Real bill</source>
      <translation>Factura real</translation>
    </message>
    <message>
      <location filename="../plugin/reports/yearly_bill.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Every scenario needs a name.</source>
      <translation>Cada escenario necesita un nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Give a contracted demand or ask for the best one, but not both.</source>
      <translation>Indique una potencia contratada o pida la mejor, pero no ambas cosas.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The scenarios and sweeps make more than {most} cases. Split the file.</source>
      <translation>Los escenarios y barridos generan más de {most} casos. Divida el archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Two scenarios are named "{name}".</source>
      <translation>Hay dos escenarios llamados "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Two tariffs are named "{name}".</source>
      <translation>Hay dos tarifas llamadas "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>Every tariff needs a name.</source>
      <translation>Cada tarifa necesita un nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The sweep of "{name}" has an empty list.</source>
      <translation>El barrido de "{name}" tiene una lista vacía.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/batch.py" />
      <source>The sweep of "{name}" has {count} combinations, and the most is {most}.</source>
      <translation>El barrido de "{name}" tiene {count} combinaciones, y el máximo es {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>The network has no "{name}" of that kind. Mark it as new, or correct it.</source>
      <translation>La red no tiene "{name}" de ese tipo. Márquelo como nuevo, o corríjalo.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>The network already has {id}. Choose another ID.</source>
      <translation>La red ya tiene {id}. Elija otro ID.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>{id}, {key}: the network has no "{name}".</source>
      <translation>{id}, {key}: la red no tiene "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>Controls of the model operate {id}, and would undo its new setting or status.</source>
      <translation>Hay controles del modelo que operan {id}, y desharían su nueva consigna o estado.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>Tank {id} has a volume curve, so its diameter changes nothing.</source>
      <translation>El depósito {id} tiene curva de volumen, así que su diámetro no cambia nada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>No meter bills the new pump {id}. Make it like a pump of the meter to use.</source>
      <translation>Ningún medidor factura la nueva bomba {id}. Hágala copia de una bomba del medidor que deba usar.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/changing.py" />
      <source>No link leads to the new node {id}. Add a pipe to it.</source>
      <translation>Ninguna línea llega al nuevo nudo {id}. Añada una tubería hasta él.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The Dask scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>El planificador Dask de {address} no tiene procesos de trabajo. Inicie alguno con: dask worker {address}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The Dask scheduler at {address} was lost. Finished scenarios are kept; run the batch again for the rest.</source>
      <translation>Se perdió la conexión con el planificador Dask de {address}. Los escenarios terminados se conservan; ejecute de nuevo el lote para completar el resto.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>Write the scheduler's address as tcp://HOST:PORT.</source>
      <translation>Escriba la dirección del planificador como tcp://HOST:PORT.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>A cluster needs Dask. Install it with: pip install "dask[distributed]"</source>
      <translation>Un clúster necesita Dask. Instálelo con: pip install "dask[distributed]"</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>No Dask scheduler answers at {address} ({cause}).</source>
      <translation>Ningún planificador Dask responde en {address} ({cause}).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/cluster.py" />
      <source>The cluster could not run it ({cause}). The scheduler and every worker need this version of Pump Planner.</source>
      <translation>El clúster no pudo ejecutarlo ({cause}). El planificador y todos los procesos de trabajo necesitan esta versión de Pump Planner.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>The study has no meter "{name}".</source>
      <translation>El estudio no tiene el medidor "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>There is no tariff "{name}".</source>
      <translation>No existe la tarifa "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>The study has several meters. Say which one the contracted demand is for.</source>
      <translation>El estudio tiene varios medidores. Indique a cuál corresponde la potencia contratada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/contracts.py" />
      <source>A contracted demand needs a tariff with a demand charge.</source>
      <translation>Una potencia contratada necesita una tarifa con cargo por demanda.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>Every element needs an ID.</source>
      <translation>Todo elemento necesita un ID.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>{id} is not new, so it needs values to change, and cannot have "like".</source>
      <translation>{id} no es nuevo, así que necesita valores que cambiar, y no puede tener "like".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>Give pump {id} duty_flow with duty_head, or head_curve, or power.</source>
      <translation>Dé a la bomba {id} duty_flow con duty_head, o head_curve, o power.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>The new element {id} needs: {keys}.</source>
      <translation>El nuevo elemento {id} necesita: {keys}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/elements.py" />
      <source>{id} has no value named "{key}".</source>
      <translation>{id} no tiene ningún valor llamado "{key}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/folder.py" />
      <source>workers must be from 1 to 256.</source>
      <translation>workers debe estar entre 1 y 256.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/jobs.py" />
      <source>There are no scenarios to run.</source>
      <translation>No hay escenarios que ejecutar.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/jobs.py" />
      <source>Scenarios need a "network": the name of an INP file.</source>
      <translation>Los escenarios necesitan "network": el nombre de un archivo INP.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/local.py" />
      <source>Its process ended without an answer (status {status}). {said}</source>
      <translation>Su proceso terminó sin respuesta (estado {status}). {said}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, seed {seed}.</source>
      <translation>Pump Planner {version}, semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, {engine}, method {method}, seed {seed}, {max_evaluations} evaluations for each scenario.</source>
      <translation>Pump Planner {version}, {engine}, método {method}, semilla {seed}, {max_evaluations} evaluaciones por escenario.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/report.py" />
      <source>Pump Planner {version}, {engine}, method {method}, seed {seed}. The searches had a time limit, so another run may differ a little.</source>
      <translation>Pump Planner {version}, {engine}, método {method}, semilla {seed}. Las búsquedas tenían límite de tiempo, así que otra ejecución puede diferir un poco.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/varying.py" />
      <source>The network has no pump, valve or pipe "{name}".</source>
      <translation>La red no tiene la bomba, válvula o tubería "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps eased limits</source>
      <translation>Cumple límites relajados</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Not run</source>
      <translation>Sin ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Failed</source>
      <translation>Falló</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps the limits</source>
      <translation>Cumple los límites</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Breaks limits</source>
      <translation>Incumple límites</translation>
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
      <translation>Costo en
{hours:g} h</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost of
a mean day</source>
      <translation>Costo de un
día promedio</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Contracted
demand</source>
      <translation>Potencia
contratada</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Against
the first
(%)</source>
      <translation>Frente al
primero
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost with
today's
controls</source>
      <translation>Costo con
controles
actuales</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Energy
(kWh)</source>
      <translation>Energía
(kWh)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Peak
(kW)</source>
      <translation>Máximo
(kW)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Lowest
pressure
({pressure})</source>
      <translation>Menor
presión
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
      <translation>Costo de
la obra</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Life-cycle
cost</source>
      <translation>Costo del
ciclo de vida</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
all limits
(%)</source>
      <translation>Estrés: todos
los límites
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
all but end
levels (%)</source>
      <translation>Estrés:
salvo niveles
finales (%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Stress:
supply
(%)</source>
      <translation>Estrés:
suministro
(%)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>cut off</source>
      <translation>sin agua</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The lowest pressure is at junction {id}.</source>
      <translation>La menor presión está en el nudo {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The least reserve is in tank {id}: {share:.0f} % of its working volume.</source>
      <translation>La menor reserva está en el depósito {id}: {share:.0f} % de su volumen útil.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>The pressure is that of a usual day, and the reserve that of all the weeks.</source>
      <translation>La presión es la de un día habitual, y la reserva la de todas las semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Lift</source>
      <translation>Bombeo</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Main (mm)</source>
      <translation>Impulsión (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Some searches tried fewer than {count} plans, so luck may decide this comparison. Allow more time or more evaluations.</source>
      <translation>Algunas búsquedas probaron menos de {count} planes, así que el azar puede decidir esta comparación. Permita más tiempo o más evaluaciones.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>These costs are for weeks of ordinary demand. Before changing a contract, also try the months of highest demand and the other season.</source>
      <translation>Estos costos son de semanas de demanda normal. Antes de cambiar un contrato, pruebe también los meses de mayor demanda y la otra temporada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>These costs are for the simulated hours only. Before changing a contract, also try the day of highest demand, the other season, and a whole week.</source>
      <translation>Estos costos corresponden solo a las horas simuladas. Antes de cambiar un contrato, pruebe también el día de mayor demanda, la otra temporada y una semana completa.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>"{name}" and its alternatives: none has a priced plan that can be used.</source>
      <translation>"{name}" y sus alternativas: ninguno tiene un plan utilizable con costo calculado.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cheapest tariff and contract: "{name}", at {cost}.</source>
      <translation>Tarifa y contrato más baratos: "{name}", con un costo de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Contract: {kw}.</source>
      <translation>Contrato: {kw}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cheapest sizes: "{name}", at a life-cycle cost of {cost}.</source>
      <translation>Tamaños más baratos: "{name}", con un costo del ciclo de vida de {cost}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>It keeps the model's own sizes.</source>
      <translation>Mantiene los tamaños del modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Next is "{name}", at {gap} more.</source>
      <translation>Le sigue "{name}", que cuesta {gap} más.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>That is under 1 %, which a longer search could turn round.</source>
      <translation>Es menos del 1 %, y una búsqueda más larga podría invertir el orden.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Left out, for lack of a priced plan that can be used: {count} of {total}.</source>
      <translation>Excluidos por no tener un plan utilizable con costo calculado: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps every limit: {count} of {trials} trials ({low} to {high} %).</source>
      <translation>Cumple todos los límites: {count} de {trials} ensayos ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Keeps all but the tanks' end levels: {count} of {trials} ({low} to {high} %).</source>
      <translation>Cumple todo salvo los niveles finales de los tanques: {count} de {trials} ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>No tank empties and no pressure fails: {count} of {trials} ({low} to {high} %).</source>
      <translation>Ningún tanque se vacía y ninguna presión falla: {count} de {trials} ({low} a {high} %).</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Cost: typically {middle}, and from {low} to {high} in nine trials of ten.</source>
      <translation>Costo: normalmente {middle}, y de {low} a {high} en nueve de cada diez ensayos.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/wording.py" />
      <source>Broken in {count} of {trials}, at worst: {worst}</source>
      <translation>Incumplido en {count} de {trials}; en el peor caso: {worst}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>The worker has Pump Planner {found}, and the batch needs {wanted}.</source>
      <translation>El proceso de trabajo tiene Pump Planner {found}, y el lote necesita {wanted}.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>This is a fault in Pump Planner; please report it: {error} at {file}:{line}</source>
      <translation>Es un fallo de Pump Planner; por favor, notifíquelo: {error} en {file}:{line}</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>No tariff here has wet-season prices, so the season changes nothing.</source>
      <translation>Ninguna de estas tarifas tiene precios de temporada húmeda, así que la temporada no cambia nada.</translation>
    </message>
    <message>
      <location filename="../plugin/scenarios/work.py" />
      <source>There was no time to judge the rules over weeks. Allow more time.</source>
      <translation>No hubo tiempo para evaluar las reglas a lo largo de semanas. Dé más tiempo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/calculator.py" />
      <source>The seed cannot be negative.</source>
      <translation>La semilla no puede ser negativa.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/changes.py" />
      <source>Tank {id} has a volume curve. Only a cylinder can be sized; give it a diameter.</source>
      <translation>El tanque {id} tiene una curva de volumen. Solo se puede dimensionar un cilindro; asígnele un diámetro.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/changes.py" />
      <source>Tank {id} has no diameter, or no depth between its levels.</source>
      <translation>El tanque {id} no tiene diámetro, o no hay altura entre sus niveles.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost curve needs either coefficients or a table.</source>
      <translation>Una curva de costo necesita coeficientes o una tabla.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table needs at least two rows.</source>
      <translation>Una tabla de costos necesita al menos dos filas.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table cannot hold negative numbers.</source>
      <translation>Una tabla de costos no admite números negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost table lists the same size twice.</source>
      <translation>Una tabla de costos tiene un tamaño repetido.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>In a cost table, a larger size cannot cost less.</source>
      <translation>En una tabla de costos, un tamaño mayor no puede costar menos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>A cost curve a + b x + c x² has at most three coefficients.</source>
      <translation>Una curva de costo a + b x + c x² tiene como máximo tres coeficientes.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>In a cost curve, a and b cannot be negative.</source>
      <translation>En una curva de costo, a y b no pueden ser negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue is empty. List at least one size.</source>
      <translation>El catálogo de tuberías está vacío. Indique al menos un tamaño.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue holds at most 60 sizes.</source>
      <translation>El catálogo de tuberías admite como máximo 60 tamaños.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/costs.py" />
      <source>The pipe catalogue lists {diameter:g} mm twice.</source>
      <translation>El catálogo de tuberías incluye {diameter:g} mm dos veces.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>A demand curve needs 24 hourly values, and this one has {count}.</source>
      <translation>Una curva de demanda necesita 24 valores horarios, y esta tiene {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>A demand curve cannot hold negative values.</source>
      <translation>Una curva de demanda no admite valores negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>The demand curve is zero all day.</source>
      <translation>La curva de demanda es cero todo el día.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/demand.py" />
      <source>The network has no pattern "{id}".</source>
      <translation>La red no tiene el patrón "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/gravity.py" />
      <source>No size in the catalogue carries the last year's peak day by gravity: that needs {diameter} inside. Add larger sizes, or give a static head of 0 to size a pump.</source>
      <translation>Ningún diámetro del catálogo lleva por gravedad el día de máxima demanda del último año: hacen falta {diameter} interiores. Añada diámetros mayores, o indique una altura geométrica de 0 para dimensionar una bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/headings.py" />
      <source>The table gives outside diameters. Add a column headed Inside diameter.</source>
      <translation>La tabla da diámetros exteriores. Añada una columna con el encabezado Diámetro interior.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/headings.py" />
      <source>The headings must name one column of sizes and one of prices, such as Diameter (mm) and Price. Found: {headings}.</source>
      <translation>Los encabezados deben indicar una columna de tamaños y una de precios, como Diámetro (mm) y Precio. Encontrados: {headings}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift.py" />
      <source>Brazil, green, 2016</source>
      <translation>Brasil, verde, 2016</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift.py" />
      <source>The lowest velocity must be below the highest.</source>
      <translation>La velocidad mínima debe ser menor que la máxima.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift_inputs.py" />
      <source>These figures are in {unit}.</source>
      <translation>Estos valores están en {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/lift_inputs.py" />
      <source>{path} must have exactly one meter to take the tariff from, and has {count}.</source>
      <translation>{path} debe tener un único medidor del que tomar la tarifa, y tiene {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The time limit must be above 0.</source>
      <translation>El límite de tiempo debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The roughness of a new pipe is a Hazen-Williams C, from 20 to 200.</source>
      <translation>La rugosidad de una tubería nueva es un C de Hazen-Williams, de 20 a 200.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>The study sets no minimum pressure for the whole network, so these sizes may leave junctions with a pressure near 0. Set one and size again before you order.</source>
      <translation>El estudio no fija una presión mínima para toda la red, así que estos tamaños pueden dejar nudos con presión cercana a 0. Fije una y vuelva a dimensionar antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>Planned pipes keep the model's roughness. Check that it is a new pipe's.</source>
      <translation>Las tuberías proyectadas mantienen la rugosidad del modelo. Compruebe que es la de una tubería nueva.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>New pipes have the roughness of Hazen-Williams C = {c:g}.</source>
      <translation>Las tuberías nuevas tienen la rugosidad de Hazen-Williams C = {c:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/on_network.py" />
      <source>Sizing weighs building against energy, which has no price here. Add a tariff.</source>
      <translation>El dimensionamiento compara la construcción con la energía, que aquí no tiene precio. Añada una tarifa.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/options.py" />
      <source>Pick at least one pipe or tank to size.</source>
      <translation>Elija al menos una tubería o un tanque para dimensionar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Year {year}: {warning}</source>
      <translation>Año {year}: {warning}</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Between years {first} and {last} the pump gives too much even at 70 % speed, so it must start and stop. The cost allows for that. A smaller first pump may suit better.</source>
      <translation>Entre los años {first} y {last} la bomba da demasiado incluso al 70 % de velocidad, y debe arrancar y parar. El costo lo tiene en cuenta. Una primera bomba menor puede convenir más.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The best diameter is at an end of the catalogue. One beyond may be better.</source>
      <translation>El mejor diámetro está en un extremo del catálogo. Uno fuera de él podría ser mejor.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The tank is below the published range. It relies on the demand curve being exact, and leaves little for a fire, a burst or a power cut.</source>
      <translation>El tanque es menor que el rango publicado. Depende de que la curva de demanda sea exacta y deja poca reserva para un incendio, una rotura o un corte de energía.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The surge exceeds the static head: a sudden stop may pull a vacuum.</source>
      <translation>El golpe de ariete supera la altura geométrica: una parada brusca puede provocar vacío.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>pump</source>
      <translation>bomba</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The working pressure of {pressure} is above the pipe's class of {rating}, and no size keeps within it. Choose a higher class.</source>
      <translation>La presión de trabajo de {pressure} supera la clase de la tubería, de {rating}, y ningún diámetro queda dentro de ella. Elija una clase mayor.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>With the surge, the pressure reaches {pressure}, above the pipe's class of {rating}. Choose a higher class, or add surge protection.</source>
      <translation>Con el golpe de ariete, la presión llega a {pressure}, por encima de la clase de la tubería, de {rating}. Elija una clase mayor, o añada protección contra el golpe.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>A main of {diameter} keeps within it, and costs {cost} more.</source>
      <translation>Una tubería de {diameter} queda dentro de ella, y cuesta {cost} más.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>A main of {diameter} costs less, but works above the pipe's class.</source>
      <translation>Una tubería de {diameter} cuesta menos, pero trabaja por encima de su clase.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>These sizes have no price in the catalogue, and take the cost curve's: {sizes}.</source>
      <translation>Estos diámetros no tienen precio en el catálogo, y toman el de la curva de costo: {sizes}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>main</source>
      <translation>impulsión</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>tank</source>
      <translation>tanque</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>Building costs are the defaults, in R$ of 2016. Enter your own, in the currency and year of the tariff, before you order.</source>
      <translation>Los costos de construcción son los predeterminados, en R$ de 2016. Introduzca los suyos, en la moneda y el año de la tarifa, antes de comprar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>The price of a {size} {unit} {name} is extrapolated: its cost curve ends at {end} {unit}.</source>
      <translation>El precio de {name} de {size} {unit} es extrapolado: su curva de costo termina en {end} {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the velocity reaches {value}, above {limit}.</source>
      <translation>la velocidad llega a {value}, por encima de {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the velocity is at most {value}, below {limit}. Sediment may settle.</source>
      <translation>la velocidad es como máximo {value}, por debajo de {limit}. Pueden depositarse sedimentos.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>for {hours} h a day the pump runs far from its design flow, where a real one is less efficient than assumed. Check the maker's curve.</source>
      <translation>durante {hours} h al día la bomba trabaja lejos de su caudal de diseño, donde una bomba real rinde menos de lo supuesto. Revise la curva del fabricante.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/review.py" />
      <source>the pump is only {value} % efficient. Try more stages or a higher speed, or enter a real pump's efficiency.</source>
      <translation>el rendimiento de la bomba es solo del {value} %. Pruebe con más etapas o más velocidad, o introduzca el rendimiento de una bomba real.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/table_text.py" />
      <source>line {line} is too long.</source>
      <translation>la línea {line} es demasiado larga.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/table_text.py" />
      <source>line {line}: "{text}" could be one number or two. Separate the columns with semicolons, or add a heading such as size,price.</source>
      <translation>línea {line}: "{text}" puede ser un número o dos. Separe las columnas con punto y coma, o añada un encabezado como tamaño,precio.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The workbook has several sheets with numbers. Keep one in each file.</source>
      <translation>El libro tiene varias hojas con números. Deje una en cada archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>These are the hours. The column of demands is missing.</source>
      <translation>Estas son las horas. Falta la columna de demandas.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>These diameters may be inches. Head their column Diameter (in) or Diameter (mm).</source>
      <translation>Estos diámetros pueden estar en pulgadas. Ponga a la columna el encabezado Diámetro (pulg) o Diámetro (mm).</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>Say what length the prices are for: head their column Price per m or Price per ft.</source>
      <translation>Indique a qué longitud se refieren los precios: ponga a la columna el encabezado Precio por m o Precio por ft.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The table has no column of prices.</source>
      <translation>La tabla no tiene columna de precios.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>"{heading}" is not in a unit that suits this table, such as {unit}.</source>
      <translation>"{heading}" no está en una unidad propia de esta tabla, como {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>The first row or column must hold each hour once: 0 to 23, or 1 to 24. Give the demands of one day only.</source>
      <translation>La primera fila o columna debe tener cada hora una vez: de 0 a 23, o de 1 a 24. Indique las demandas de un solo día.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: size {size} has no price. Enter one, or remove the row.</source>
      <translation>línea {line}: el tamaño {size} no tiene precio. Indique uno, o quite la fila.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: expected {width} columns, found {count}.</source>
      <translation>línea {line}: se esperaban {width} columnas y hay {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>"{text}" could be a decimal or thousands. Write it without a separator.</source>
      <translation>"{text}" puede indicar decimales o miles. Escríbalo sin separador.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/tables.py" />
      <source>line {line}: "{text}" is not a number.</source>
      <translation>línea {line}: "{text}" no es un número.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>A gravity design cannot be applied to a pumped main.</source>
      <translation>Un diseño por gravedad no se puede aplicar a una impulsión.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>This design needs no tank, so it cannot be applied.</source>
      <translation>Este diseño no necesita tanque, así que no se puede aplicar.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>No main leads from pump {pump} to tank {tank} without another pump or tank.</source>
      <translation>Ninguna tubería de impulsión va de la bomba {pump} al tanque {tank} sin pasar por otra bomba u otro tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>There is no pipe between the pump and the tank.</source>
      <translation>No hay ninguna tubería entre la bomba y el tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>EPANET cannot simulate a whole day of this network.</source>
      <translation>EPANET no puede simular un día completo de esta red.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Nothing draws water from tank {id}.</source>
      <translation>Nada consume agua del tanque {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Tank {id} is not above the pump's suction.</source>
      <translation>El tanque {id} no está por encima de la aspiración de la bomba.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>The roughness is that of a new pipe, C = {new:g}. Today's main has C = {old:.0f}.</source>
      <translation>La rugosidad es la de una tubería nueva, C = {new:g}. La impulsión actual tiene C = {old:.0f}.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Today's system does not deliver the whole demand. The demand here is what the junctions ask for, and the tank is taken as at least half full.</source>
      <translation>El sistema actual no entrega toda la demanda. La demanda aquí es la que piden los nudos, y el tanque se considera al menos medio lleno.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>The model has no energy prices, so the tariff is the default one.</source>
      <translation>El modelo no tiene precios de energía, así que se usa la tarifa por defecto.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>Valves on the main are left out. Add their loss coefficients to the local losses.</source>
      <translation>No se consideran las válvulas de la impulsión. Sume sus coeficientes de pérdida a las pérdidas localizadas.</translation>
    </message>
    <message>
      <location filename="../plugin/sizing/trace.py" />
      <source>This is not a simple lift: water joins or leaves along the main, or the zone has other tanks or sources. Take the calculator as a first guess, and size the pipes and tanks on the network.</source>
      <translation>No es un bombeo simple: entra o sale agua a lo largo de la impulsión, o la zona tiene otros tanques o fuentes. Tome la calculadora como primera aproximación y dimensione las tuberías y los tanques en la red.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/age_rounds.py" />
      <source>A limit on water age needs a horizon of whole days, since the plan must repeat.</source>
      <translation>Un límite de edad del agua necesita un horizonte de días enteros, pues el plan debe repetirse.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/age_rounds.py" />
      <source>The search lowers the water age only by renewing the tanks' water faster. Search for longer, or let the plan decide the tanks' starting levels. Water that grows old in pipes with little flow needs flushing, or a higher limit there.</source>
      <translation>La búsqueda solo reduce la edad del agua renovando más deprisa la de los depósitos. Busque más tiempo, o deje que el plan decida los niveles iniciales. El agua que envejece en tuberías con poco caudal necesita purgas, o un límite mayor allí.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/auto/strategy.py" />
      <source>Every schedule on slots of {minutes} minutes was tried, and none is better.</source>
      <translation>Se probaron todas las programaciones en intervalos de {minutes} minutos, y ninguna es mejor.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/choice.py" />
      <source>No plan was found within the study's slots and ranges that does as well as today's operation. Today's does not keep to those slots and ranges.</source>
      <translation>Dentro de los intervalos y rangos del estudio no se encontró un plan tan bueno como la operación actual. Esta no se ajusta a esos intervalos y rangos.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/memory.py" />
      <source>This search would hold {plans} plans of {variables} variables each, and the limit is {most} values in all. Choose longer slots, a shorter horizon, a smaller population, or the method auto.</source>
      <translation>Esta búsqueda mantendría {plans} planes de {variables} variables cada uno, y el límite es de {most} valores en total. Elija intervalos más largos, un horizonte más corto, una población menor o el método auto.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/nsga2.py" />
      <source>nsga2 weighs two or more objectives against each other, and this study has one. Add another, or choose another method.</source>
      <translation>nsga2 contrapone dos o más objetivos, y este estudio tiene uno. Añada otro o elija otro método.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_binary.py" />
      <source>pso-binary decides only on and off. Speeds, settings and levels are those of the starting plan, or else full speed and today's; pso-refined tunes them too.</source>
      <translation>pso-binary solo decide marcha y parada. Las velocidades, consignas y niveles son los del plan de partida o, si no lo hay, la velocidad nominal y los valores actuales; pso-refined también los ajusta.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_binary.py" />
      <source>{method} decides on and off, and this study has no such decision. Choose pso.</source>
      <translation>{method} decide marcha y parada, y este estudio no tiene decisiones de ese tipo. Elija pso.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/metaheuristics/pso_refined.py" />
      <source>No speed, setting or level is decided, so pso-refined has only its on/off stage.</source>
      <translation>No se decide ninguna velocidad, consigna ni nivel, así que pso-refined solo ejecuta su etapa de marcha y parada.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp needs sensitivities, and trigger levels act in jumps. Choose auto, dds or de.</source>
      <translation>minlp necesita derivadas, y los niveles de control actúan a saltos. Elija auto, dds o de.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp needs sensitivities, and a count of starts has none. Choose auto, dds or ga.</source>
      <translation>minlp necesita derivadas, y un recuento de arranques no las tiene. Elija auto, dds o ga.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp branches on slots, so it cannot use start and stop times. Choose slots.</source>
      <translation>minlp ramifica por intervalos, así que no puede usar horas de arranque y parada. Elija intervalos (slots).</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>minlp suits up to {most} variables, and this study has {count}. Choose longer slots, fewer decisions or another method.</source>
      <translation>minlp sirve para un máximo de {most} variables, y este estudio tiene {count}. Elija intervalos más largos, menos decisiones u otro método.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/minlp/tree.py" />
      <source>The plan from minlp is at best a local optimum.</source>
      <translation>El plan de minlp es, en el mejor caso, un óptimo local.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>There is no front, since the search met no feasible plan. Search for longer, or start from a plan that auto has found on the same slots.</source>
      <translation>No hay frente, porque la búsqueda no halló ningún plan factible. Busque durante más tiempo o parta de un plan hallado por auto con los mismos intervalos.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>{method} follows one objective, the first: {objective}. nsga2 weighs them all.</source>
      <translation>{method} sigue un solo objetivo, el primero: {objective}. nsga2 los considera todos.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/optimize.py" />
      <source>{method} puts feasibility first, so it does not use the penalties.</source>
      <translation>{method} antepone la factibilidad, así que no usa las penalizaciones.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>The file is empty.</source>
      <translation>El archivo está vacío.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>A column is named twice. Name each one once.</source>
      <translation>Una columna se indica dos veces. Indique cada una solo una vez.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There are no rows under the headings.</source>
      <translation>No hay filas debajo de los encabezados.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There are {count:,} rows, and at most {most:,} can be ranked.</source>
      <translation>Hay {count:,} filas, y se pueden ordenar como máximo {most:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line} has more cells than the headings. With decimal commas, separate the cells with ;.</source>
      <translation>La línea {line} tiene más celdas que encabezados. Si usa coma decimal, separe las celdas con ;.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line}: "{cell}" is not a number, or not written like the others.</source>
      <translation>Línea {line}: "{cell}" no es un número, o no está escrito como los demás.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>There is no column "{name}". The headings are: {headings}.</source>
      <translation>No existe la columna "{name}". Los encabezados son: {headings}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Two columns are headed "{name}".</source>
      <translation>Hay dos columnas con el encabezado "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line}: the mark in "{cell}" may be for thousands or for decimals. Save the numbers without thousands marks.</source>
      <translation>Línea {line}: el separador de "{cell}" puede ser de miles o de decimales. Guarde los números sin separadores de miles.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/criteria_table.py" />
      <source>Line {line} is a total, not an alternative. Delete it.</source>
      <translation>La línea {line} es un total, no una alternativa. Elimínela.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>For {name}, the preference threshold is below the indifference threshold.</source>
      <translation>Para {name}, el umbral de preferencia es menor que el de indiferencia.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>At least one weight must be above 0.</source>
      <translation>Al menos un peso debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/ranking/promethee.py" />
      <source>A plan has no value for "{name}".</source>
      <translation>Un plan no tiene valor para "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>This method has no setting "{name}".</source>
      <translation>Este método no tiene el parámetro "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>It has: {names}.</source>
      <translation>Tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance of crossover</source>
      <translation>Probabilidad de cruce</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Particles for each variable</source>
      <translation>Partículas por variable</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Pull to a particle's best (c1)</source>
      <translation>Atracción al mejor de la partícula (c1)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Pull to the swarm's best (c2)</source>
      <translation>Atracción al mejor del enjambre (c2)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Inertia at the start</source>
      <translation>Inercia inicial</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Inertia at the end</source>
      <translation>Inercia final</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Stop after idle iterations</source>
      <translation>Parar tras iteraciones sin mejora</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Trials near the best, for every 8 particles</source>
      <translation>Ensayos cerca del mejor, por cada 8 partículas</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Velocity cap, on and off</source>
      <translation>Velocidad máxima, marcha y parada</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Velocity cap, as a share of the range</source>
      <translation>Velocidad máxima, como fracción del rango</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Recommended. It has nothing to tune.</source>
      <translation>Recomendado. No requiere ajustes.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Dynamically dimensioned search: it changes ever less of the best plan.</source>
      <translation>Búsqueda dimensionada dinámicamente: cambia una parte cada vez menor del mejor plan.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Step, as a share of the range (r)</source>
      <translation>Paso, como fracción del rango (r)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A genetic algorithm.</source>
      <translation>Un algoritmo genético.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance that a bit mutates</source>
      <translation>Probabilidad de mutación de un bit</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Differential evolution.</source>
      <translation>Evolución diferencial.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Differential weight (F)</source>
      <translation>Peso diferencial (F)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A particle swarm.</source>
      <translation>Un enjambre de partículas.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A particle swarm that decides only on and off.</source>
      <translation>Un enjambre de partículas que solo decide marcha y parada.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>One swarm decides which pumps run, and a second tunes their speeds.</source>
      <translation>Un enjambre decide qué bombas funcionan y otro ajusta sus velocidades.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Share of the budget for on and off</source>
      <translation>Fracción de la búsqueda para marcha y parada</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Shuffled complex evolution. It needs a long search.</source>
      <translation>Evolución de complejos mezclados. Necesita una búsqueda larga.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Complexes</source>
      <translation>Complejos</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Points in a complex</source>
      <translation>Puntos por complejo</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Most shuffles</source>
      <translation>Máximo de mezclas</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Non-linear programming with branch and bound. It finds a local optimum.</source>
      <translation>Programación no lineal con ramificación y acotación. Halla un óptimo local.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Quadratic steps (1) or linear ones (0)</source>
      <translation>Pasos cuadráticos (1) o lineales (0)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Steps at each node</source>
      <translation>Pasos en cada nodo</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Explore bounds above the best by (%)</source>
      <translation>Explorar cotas que superen al mejor en (%)</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>A front of plans that trade two or more objectives, to choose from afterwards.</source>
      <translation>Un frente de planes que equilibran dos o más objetivos, para elegir después.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Generations</source>
      <translation>Generaciones</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>Chance that a plan mutates</source>
      <translation>Probabilidad de mutación de un plan</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/registry.py" />
      <source>There is no method "{name}". Choose from: {names}.</source>
      <translation>No existe el método "{name}". Elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Rules follow one objective, the first: {objective}.</source>
      <translation>Las reglas siguen un solo objetivo, el primero: {objective}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Rules work from any starting level, so the decisions on those are left out.</source>
      <translation>Las reglas funcionan desde cualquier nivel inicial, así que se omiten las decisiones sobre esos niveles.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/find.py" />
      <source>Today these inlets open only when their tank is already below its limit, so they get new levels too: {ids}.</source>
      <translation>Hoy estas entradas solo se abren cuando su tanque ya está por debajo del límite, así que también reciben niveles nuevos: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/rules/units.py" />
      <source>{id} cannot stop, so only a tank's level can govern it.</source>
      <translation>{id} no puede parar, así que solo admite control por el nivel de un tanque.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/skeleton_search.py" />
      <source>No pipes could be merged, so the search ran on the full network.</source>
      <translation>No se pudo fusionar ninguna tubería, así que la búsqueda se hizo en la red completa.</translation>
    </message>
    <message>
      <location filename="../plugin/solvers/skeleton_search.py" />
      <source>The search ran on a skeleton with {kept} of the {pipes} pipes. Under this plan its hourly tank levels are off by {error:.4f} {unit} on average. Every figure here is from the full network.</source>
      <translation>La búsqueda se hizo en una red simplificada con {kept} de las {pipes} tuberías. Con este plan, sus niveles horarios en los tanques se desvían {error:.4f} {unit} en promedio. Todas las cifras mostradas son de la red completa.</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>On or off</source>
      <translation>Marcha o parada</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Speed (1 = full)</source>
      <translation>Velocidad (1 = nominal)</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Open or shut</source>
      <translation>Abierta o cerrada</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Opening (% or °)</source>
      <translation>Apertura (% o °)</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Production</source>
      <translation>Producción</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Start level</source>
      <translation>Nivel inicial</translation>
    </message>
    <message>
      <location filename="../plugin/study/decision_kinds.py" />
      <source>Triggers</source>
      <translation>Niveles de control</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>A "{form}" curve needs {names}.</source>
      <translation>Una curva "{form}" necesita {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>A valve table needs two or more points, rising in opening, with K above 0.</source>
      <translation>La tabla de una válvula necesita dos o más puntos, con apertura creciente y K mayor que 0.</translation>
    </message>
    <message>
      <location filename="../plugin/study/equipment.py" />
      <source>The pump's head must fall as its flow rises, over three different points.</source>
      <translation>La altura de la bomba debe bajar al aumentar el caudal, en tres puntos distintos.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Junction {id} lacks pressure, and goes without {value:.1f} m³ of water.</source>
      <translation>Al nudo {id} le falta presión, y deja de recibir {value:.1f} m³ de agua.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Valve {id} passes {value:.1f} {flow} less than it is set to at {time}.</source>
      <translation>La válvula {id} deja pasar {value:.1f} {flow} menos que su consigna a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>Valve {id} gives {value:.2f} {pressure} less than it is set to at {time}.</source>
      <translation>La válvula {id} da {value:.2f} {pressure} menos que su consigna a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/delivery.py" />
      <source>The flows and the level of tank {id} disagree by {value:.0f} m³, so EPANET's results are wrong. Keep the tank below its maximum level, or put a junction between it and any reservoir or tank that feeds it.</source>
      <translation>Los caudales y el nivel del tanque {id} discrepan en {value:.0f} m³, así que los resultados de EPANET son erróneos. Mantenga el tanque por debajo de su nivel máximo, o ponga un nudo entre él y cualquier embalse o tanque que lo alimente.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} is cut off from all water from {time}.</source>
      <translation>El nudo {id} queda aislado de toda fuente de agua desde las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Minimum pressure ({pressure})</source>
      <translation>Presión mínima ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} below its minimum.</source>
      <translation>El nudo {id} tiene {value:.2f} {pressure} a las {time}, {gap:.2f} por debajo de su mínimo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Maximum pressure ({pressure})</source>
      <translation>Presión máxima ({pressure})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/junctions.py" />
      <source>Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} above its maximum.</source>
      <translation>El nudo {id} tiene {value:.2f} {pressure} a las {time}, {gap:.2f} por encima de su máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/kind.py" />
      <source>Starting and stopping</source>
      <translation>Arranques y paradas</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/kind.py" />
      <source>Running pumps</source>
      <translation>Bombas en marcha</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Minimum velocity ({length}/s)</source>
      <translation>Velocidad mínima ({length}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} below its minimum.</source>
      <translation>La tubería {id} tiene una velocidad de {value:.2f} {length}/s a las {time}, {gap:.2f} por debajo de su mínimo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Maximum velocity ({length}/s)</source>
      <translation>Velocidad máxima ({length}/s)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pipes.py" />
      <source>Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} above its maximum.</source>
      <translation>La tubería {id} tiene una velocidad de {value:.2f} {length}/s a las {time}, {gap:.2f} por encima de su máximo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Minimum head ({length})</source>
      <translation>Altura mínima ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} below its range.</source>
      <translation>La bomba {id} eleva {value:.2f} {length} a las {time}, {gap:.2f} por debajo de su rango.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Maximum head ({length})</source>
      <translation>Altura máxima ({length})</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} above its range.</source>
      <translation>La bomba {id} eleva {value:.2f} {length} a las {time}, {gap:.2f} por encima de su rango.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Minimum efficiency (%)</source>
      <translation>Rendimiento mínimo (%)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} is {value:.1f} % efficient at {time}, below its minimum of {bound:g} %.</source>
      <translation>La bomba {id} rinde un {value:.1f} % a las {time}, por debajo de su mínimo de {bound:g} %.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} runs beyond the end of its curve, with {value:.0f} % of the curve's highest flow at {time}.</source>
      <translation>La bomba {id} trabaja más allá del final de su curva, con el {value:.0f} % del caudal máximo de la curva a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/pumps.py" />
      <source>Pump {id} runs for {minutes:.0f} min without delivering water, from {time}.</source>
      <translation>La bomba {id} funciona {minutes:.0f} min sin entregar agua, desde las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The lowest level allowed does nothing for these tanks, since it is not above their minimum level: {ids}. It is a share of the maximum level. To keep water in store, set a reserve.</source>
      <translation>El nivel más bajo permitido no tiene efecto en estos tanques, ya que no supera su nivel mínimo: {ids}. Es una fracción del nivel máximo. Para mantener agua almacenada, fije una reserva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The highest level allowed cannot be kept by these tanks, since it is not above their minimum level: {ids}.</source>
      <translation>Estos tanques no pueden cumplir el nivel más alto permitido, ya que no supera su nivel mínimo: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The reserve in hours does nothing for these tanks, since they supply no demand: {ids}.</source>
      <translation>La reserva en horas no tiene efecto en estos tanques, ya que no abastecen ninguna demanda: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/remarks.py" />
      <source>The reserve takes all that these tanks hold, or more, so they would have to stay full: {ids}.</source>
      <translation>La reserva ocupa toda la capacidad de estos tanques, o más, así que tendrían que estar siempre llenos: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/sources.py" />
      <source>Source {id} gives {value:.0f} m³ in a day, above its limit of {bound:g}.</source>
      <translation>La fuente {id} entrega {value:.0f} m³ en un día, por encima de su límite de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/sources.py" />
      <source>Source {id} gives {value:.0f} m³ in a day, below its least of {bound:g}.</source>
      <translation>La fuente {id} entrega {value:.0f} m³ en un día, por debajo de su mínimo de {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Most starts or closings a day</source>
      <translation>Máx. de arranques o cierres al día</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Most starts in the horizon</source>
      <translation>Máx. de arranques en el horizonte</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} starts or opens {value:g} times, and its limit is {bound:g}.</source>
      <translation>{id} arranca o se abre {value:g} veces, y su límite es {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Shortest run (min)</source>
      <translation>Marcha mínima (min)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} runs for only {value:.0f} min, and its minimum is {bound:g}.</source>
      <translation>{id} funciona solo {value:.0f} min, y su mínimo es {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Shortest rest (min)</source>
      <translation>Reposo mínimo (min)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} rests for only {value:.0f} min, and its minimum is {bound:g}.</source>
      <translation>{id} reposa solo {value:.0f} min, y su mínimo es {bound:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>Unavailable hours</source>
      <translation>Horas no disponibles</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>none; write as 18:00-21:00</source>
      <translation>ninguna; formato 18:00-21:00</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/switching.py" />
      <source>{id} is in use for {value:.0f} min while it is unavailable.</source>
      <translation>{id} se usa {value:.0f} min mientras no está disponible.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>Accept no worse than today</source>
      <translation>Aceptar si no empeora lo actual</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>default: no</source>
      <translation>por defecto: no</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/table.py" />
      <source>Where today's operation breaks a limit</source>
      <translation>Donde la operación actual incumple un límite</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} needs both target_volume_pct and target_clock, or neither.</source>
      <translation>El tanque {id} necesita target_volume_pct y target_clock juntos, o ninguno de los dos.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} runs empty at {time}.</source>
      <translation>El tanque {id} se vacía a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} fills to its maximum level at {time}.</source>
      <translation>El tanque {id} se llena del todo a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Reserve (m³)</source>
      <translation>Reserva (m³)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Reserve (hours of mean demand)</source>
      <translation>Reserva (horas de demanda media)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its reserve.</source>
      <translation>El tanque {id} baja a {value:.3f} {length} a las {time}, {gap:.3f} por debajo de su reserva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Fill to (% of the working volume)</source>
      <translation>Llenar hasta (% del volumen útil)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Be that full each day at</source>
      <translation>Alcanzar ese nivel cada día a las</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>none; write as 06:00</source>
      <translation>ninguna; escriba como 06:00</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} is at {value:.3f} {length} at its target time, {gap:.3f} below its target.</source>
      <translation>El tanque {id} está en {value:.3f} {length} a la hora fijada, {gap:.3f} por debajo de la meta.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Lowest level (% of the maximum)</source>
      <translation>Nivel más bajo (% del máximo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its operating range.</source>
      <translation>El tanque {id} baja a {value:.3f} {length} a las {time}, {gap:.3f} por debajo de su rango.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Highest level (% of the maximum)</source>
      <translation>Nivel más alto (% del máximo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>May fill to the maximum</source>
      <translation>Puede llenarse del todo</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>default: yes</source>
      <translation>por defecto: sí</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} rises to {value:.3f} {length} at {time}, {gap:.3f} above its operating range.</source>
      <translation>El tanque {id} sube a {value:.3f} {length} a las {time}, {gap:.3f} por encima de su rango.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>End level within (% of the maximum)</source>
      <translation>Tolerancia del nivel final (% del máximo)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} ends {value:.3f} {length} lower than it started.</source>
      <translation>El tanque {id} termina {value:.3f} {length} por debajo de su nivel inicial.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/tanks.py" />
      <source>Tank {id} ends {value:.3f} {length} higher than it started.</source>
      <translation>El tanque {id} termina {value:.3f} {length} por encima de su nivel inicial.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Maximum water age (h)</source>
      <translation>Edad máxima del agua (h)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Over weeks of this operation, the water at junction {id} grows {value:,.1f} h old, above {bound:,.1f} h.</source>
      <translation>En semanas de esta operación, el agua en el nudo {id} llega a {value:,.1f} h de edad, por encima de {bound:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>The water age at junction {id} is not known: EPANET cannot run this operation for weeks.</source>
      <translation>No se conoce la edad del agua en el nudo {id}: EPANET no puede simular esta operación durante semanas.</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Least turnover (% a day)</source>
      <translation>Renovación mínima (% al día)</translation>
    </message>
    <message>
      <location filename="../plugin/study/limits/water_quality.py" />
      <source>Tank {id} renews {value:.1f} % of its water in a day, below {bound:.1f} %.</source>
      <translation>El depósito {id} renueva el {value:.1f} % de su agua al día, por debajo del {bound:.1f} %.</translation>
    </message>
    <message>
      <location filename="../plugin/study/overrides.py" />
      <source>"{id}" gets no rules in this study, so no tank or junction can govern it.</source>
      <translation>"{id}" no recibe reglas en este estudio, así que no admite control por nivel o presión.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>"{key}" does not apply to a decision of kind "{kind}".</source>
      <translation>"{key}" no se aplica a una decisión de tipo "{kind}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>The decision on {id} needs a min and a max.</source>
      <translation>La decisión sobre {id} necesita min y max.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>The throttle {id} needs a curve.</source>
      <translation>La válvula de regulación {id} necesita una curva.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>Holidays are days of the horizon, numbered from 1.</source>
      <translation>Los festivos son días del horizonte, numerados desde 1.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>A study needs at least one objective.</source>
      <translation>Un estudio necesita al menos un objetivo.</translation>
    </message>
    <message>
      <location filename="../plugin/study/study.py" />
      <source>{low_name} ({low:g}) is above {high_name} ({high:g}).</source>
      <translation>{low_name} ({low:g}) es mayor que {high_name} ({high:g}).</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A limit names the node "{id}", which does not exist.</source>
      <translation>Un límite menciona el nudo "{id}", que no existe.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A limit names the link "{id}", which does not exist.</source>
      <translation>Un límite menciona la línea "{id}", que no existe.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Pump {name} is on two meters.</source>
      <translation>La bomba {name} está en dos medidores.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Two meters are named "{name}".</source>
      <translation>Hay dos medidores llamados "{name}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>Only one meter can go without a list of pumps: it takes all the others.</source>
      <translation>Solo un medidor puede quedar sin lista de bombas: toma todas las demás.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The bill of {meter} differs by month, so the study needs its month.</source>
      <translation>La factura de {meter} varía según el mes, así que el estudio necesita su mes.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The network has no reservoir "{id}".</source>
      <translation>La red no tiene el embalse "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The range decided for tank {id} must lie within {low:g} to {high:g}.</source>
      <translation>El rango de decisión del tanque {id} debe estar entre {low:g} y {high:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The network has no tank or junction "{id}".</source>
      <translation>La red no tiene el tanque o nudo "{id}".</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>A decision of kind "{kind}" does not suit {id}. Choose from: {kinds}.</source>
      <translation>Una decisión de tipo "{kind}" no sirve para {id}. Elija entre: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/study/validation.py" />
      <source>The limit {name} does not apply to {id}.</source>
      <translation>El límite {name} no se aplica a {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The band "{name}" needs hours to apply on working days only.</source>
      <translation>La franja "{name}" necesita horas para aplicarse solo en días laborables.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>"{name}" is for working days only, so it cannot have weekend hours.</source>
      <translation>"{name}" vale solo en días laborables, así que no puede tener horario de fin de semana.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>Months are numbered from 1 to 12.</source>
      <translation>Los meses se numeran de 1 a 12.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>Only one band can go without hours: it covers the rest of the day.</source>
      <translation>Solo una franja puede quedar sin horas: cubre el resto del día.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The bands "{a}" and "{b}" overlap.</source>
      <translation>Las franjas "{a}" y "{b}" se superponen.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>The bands leave some hours without a price. Add a band without hours for them.</source>
      <translation>Las franjas dejan algunas horas sin precio. Añada una franja sin horas para cubrirlas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>January</source>
      <translation>enero</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>February</source>
      <translation>febrero</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>March</source>
      <translation>marzo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>April</source>
      <translation>abril</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>May</source>
      <translation>mayo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>June</source>
      <translation>junio</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>July</source>
      <translation>julio</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>August</source>
      <translation>agosto</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>September</source>
      <translation>septiembre</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>October</source>
      <translation>octubre</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>November</source>
      <translation>noviembre</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>December</source>
      <translation>diciembre</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/calendar.py" />
      <source>"{text}" is not a holiday. Write the month and day, as in 12-25, or: {names}.</source>
      <translation>"{text}" no es un festivo. Escriba el mes y el día, como en 12-25, o: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Working days only</source>
      <translation>Solo días laborables</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Weekend hours</source>
      <translation>Horario de fin de semana</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Months</source>
      <translation>Meses</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Network (TUSD) per kWh</source>
      <translation>Peaje de red (TUSD) por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price in the wet season</source>
      <translation>Precio en temporada húmeda</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks (above kWh: price)</source>
      <translation>Bloques (sobre kWh: precio)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export price per kWh</source>
      <translation>Precio por kWh inyectado</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>On a generator</source>
      <translation>Con generador</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price per kW-month</source>
      <translation>Precio por kW-mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Excess, per kW-month</source>
      <translation>Exceso, por kW-mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Penalty tolerance (%)</source>
      <translation>Tolerancia de exceso (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Penalty (times the price)</source>
      <translation>Penalización (veces el precio)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Smallest contract (kW)</source>
      <translation>Contrato mínimo (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks (above kW: price)</source>
      <translation>Bloques (sobre kW: precio)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet (% of past peak)</source>
      <translation>Demanda mínima (% del pico anterior)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet looks back (months)</source>
      <translation>Pico anterior: meses hacia atrás</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Ratchet counts months</source>
      <translation>Pico anterior: meses que cuentan</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Past peak (kW)</source>
      <translation>Pico anterior (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Flag per kWh</source>
      <translation>Recargo (bandera) por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Taxes within the bill (%)</source>
      <translation>Impuestos incluidos en la factura (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>ICMS (%)</source>
      <translation>ICMS (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Excess reactive energy, per kWh</source>
      <translation>Energía reactiva excedente, por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Fixed charges a month</source>
      <translation>Cargos fijos al mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Minimum kWh a month</source>
      <translation>Mínimo de kWh al mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Minimum bill a month</source>
      <translation>Factura mínima al mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Metering interval (min)</source>
      <translation>Intervalo de medición (min)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Holidays (month-day)</source>
      <translation>Festivos (mes-día)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Blocks of energy are</source>
      <translation>Los bloques de energía son en</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Each hourly price holds for (min)</source>
      <translation>Cada precio horario vale por (min)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Bought ahead (kW, all day)</source>
      <translation>Energía contratada (kW, todo el día)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Bought ahead, per kWh</source>
      <translation>Energía contratada, por kWh</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export earns the hourly prices</source>
      <translation>La inyección recibe los precios horarios</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Export earns credits (% of the price)</source>
      <translation>La inyección genera créditos (% del precio)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Offered only below (kW)</source>
      <translation>Solo por debajo de (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Offered only below (kV)</source>
      <translation>Solo por debajo de (kV)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Power factor</source>
      <translation>Factor de potencia</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Supply voltage (kV)</source>
      <translation>Tensión de suministro (kV)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Other loads (kW)</source>
      <translation>Otras cargas (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Solar power (kW)</source>
      <translation>Generación solar (kW)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Solar power by month (%)</source>
      <translation>Generación solar por mes (%)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>Price per m³</source>
      <translation>Precio por m³</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>At most (m³ a day)</source>
      <translation>Como máximo (m³ al día)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>At least (m³ a day)</source>
      <translation>Como mínimo (m³ al día)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>kWh a month</source>
      <translation>kWh al mes</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/captions.py" />
      <source>kWh for each kW of peak</source>
      <translation>kWh por kW de potencia máxima</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Network use (TUSD)</source>
      <translation>Uso de la red (TUSD)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Energy in higher blocks</source>
      <translation>Energía en bloques superiores</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Credit for exported energy</source>
      <translation>Crédito por energía inyectada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand charge</source>
      <translation>Cargo por demanda</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess demand</source>
      <translation>Exceso de demanda</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Penalty for passing the contract</source>
      <translation>Penalización por superar el contrato</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand ratchet</source>
      <translation>Demanda mínima por el pico anterior</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Demand in higher blocks</source>
      <translation>Demanda en bloques superiores</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess reactive demand</source>
      <translation>Demanda reactiva excedente</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Excess reactive energy</source>
      <translation>Energía reactiva excedente</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Tariff flag</source>
      <translation>Recargo (bandera tarifaria)</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Energy bought ahead, less its hourly value</source>
      <translation>Energía contratada, menos su valor horario</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Minimum energy</source>
      <translation>Energía mínima</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Taxes</source>
      <translation>Impuestos</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Fixed charges</source>
      <translation>Cargos fijos</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Exported energy</source>
      <translation>Energía inyectada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Minimum bill</source>
      <translation>Factura mínima</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Stored water</source>
      <translation>Agua almacenada</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/charges.py" />
      <source>Water</source>
      <translation>Agua</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Example prices. Enter those on your own electricity bill.</source>
      <translation>Precios de ejemplo. Introduzca los de su factura eléctrica.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Prices in R$ from Almeida (2001). Enter those on your own electricity bill.</source>
      <translation>Precios en R$ de Almeida (2001). Introduzca los de su factura eléctrica.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Flat</source>
      <translation>Precio único</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Time of use</source>
      <translation>Por franjas horarias</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>night</source>
      <translation>noche</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>day</source>
      <translation>día</translation>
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
      <translation>Como precio de la energía (TE), escriba el de su contrato.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, group B</source>
      <translation>Brasil, grupo B</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, group B, white</source>
      <translation>Brasil, grupo B, blanca</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, free market, green</source>
      <translation>Brasil, mercado libre, verde</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>Brazil, free market, blue</source>
      <translation>Brasil, mercado libre, azul</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/presets.py" />
      <source>A tariff has your prices for the dry season, but still those of 2001 for the wet season, so its yearly cost is too low. Clear its wet-season prices.</source>
      <translation>Una tarifa tiene sus precios para la temporada seca, pero aún los de 2001 para la húmeda, así que su costo anual es demasiado bajo. Borre los precios de la temporada húmeda.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/clock_changes.py" />
      <source>The time zone "{name}" is not known here. Write it as UTC-3 or UTC+1.</source>
      <translation>La zona horaria "{name}" no se conoce aquí. Escríbala como UTC-3 o UTC+1.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>It is not clear whether each time begins or ends its period.</source>
      <translation>No está claro si cada hora inicia o termina su periodo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Each time is read as the end of its period.</source>
      <translation>Cada hora se lee como el final de su periodo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>A day has {n} prices, which is more than 24 hours of {step} minutes.</source>
      <translation>Un día tiene {n} precios, lo que supera las 24 horas en pasos de {step} minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The file has {n} prices and no times. How many minutes is each for?</source>
      <translation>El archivo tiene {n} precios y no indica horas. ¿Cuántos minutos dura cada uno?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The prices repeat their shape every 24 rows, so each is an hour.</source>
      <translation>Los precios repiten su perfil cada 24 filas, así que cada uno dura una hora.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Prices must fill whole days, with {day} prices a day. There are {n}.</source>
      <translation>Los precios deben completar días enteros, con {day} precios por día. Hay {n}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times are in {zone}. If your clock differs, set the time zone.</source>
      <translation>Las horas están en {zone}. Si su hora es otra, indique la zona horaria.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times cannot be moved to another zone: the file lacks its zone or dates.</source>
      <translation>No se pueden pasar las horas a otra zona horaria: al archivo le falta la zona o las fechas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>The times were moved to {zone}.</source>
      <translation>Las horas se pasaron a {zone}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/periods.py" />
      <source>Prices for several days must begin at midnight.</source>
      <translation>Los precios de varios días deben empezar a medianoche.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The rows have more cells than the headings. Separate them with ;.</source>
      <translation>Las filas tienen más celdas que encabezados. Sepárelas con ;.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>It is not clear which column holds the prices.</source>
      <translation>No está claro qué columna contiene los precios.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>These columns are not read: {names}.</source>
      <translation>Estas columnas no se leen: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>No prices were found. Give one price for each hour, from midnight.</source>
      <translation>No se encontraron precios. Indique un precio para cada hora, desde la medianoche.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The file names no regions.</source>
      <translation>El archivo no indica regiones.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/price_columns.py" />
      <source>The file holds several regions.</source>
      <translation>El archivo contiene varias regiones.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The file's step is {step} minutes, not {answer}.</source>
      <translation>El paso del archivo es de {step} minutos, no {answer}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The rows are in several units. Write them all in one.</source>
      <translation>Las filas están en varias unidades. Escríbalas todas en la misma.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>It is not clear whether the dates begin with the day or with the month.</source>
      <translation>No está claro si las fechas empiezan por el día o por el mes.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>The date is read with the day before the month.</source>
      <translation>La fecha se lee con el día antes del mes.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/reader.py" />
      <source>Line {line}: there is no such date.</source>
      <translation>Línea {line}: esa fecha no existe.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>none in the file</source>
      <translation>ninguna en el archivo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Lowest price</source>
      <translation>Precio más bajo</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>Highest price</source>
      <translation>Precio más alto</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/series.py" />
      <source>{price:.6g} per kWh, at {time}</source>
      <translation>{price:.6g} por kWh, a las {time}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/time_columns.py" />
      <source>The days run backwards and have no hours. Add a column of hours.</source>
      <translation>Los días van en orden inverso y no tienen horas. Añada una columna de horas.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/time_columns.py" />
      <source>Line {line}: "{cell}" cannot be read as a date or a time.</source>
      <translation>Línea {line}: "{cell}" no se puede leer como fecha ni como hora.</translation>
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
      <translation>La unidad de los precios no está clara. Van de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file says {stated}, but {chosen} was chosen.</source>
      <translation>El archivo indica "{stated}", pero se eligió "{chosen}".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file names no unit. In this layout, {publisher} uses the unit "{unit}".</source>
      <translation>El archivo no indica la unidad. En este formato, {publisher} usa la unidad "{unit}".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>The file names no unit. Prices of this size are taken as per kWh.</source>
      <translation>El archivo no indica la unidad. Los precios de esta magnitud se toman como por kWh.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>Line {line}: "{cell}" is not a price, or not written like the others.</source>
      <translation>Línea {line}: "{cell}" no es un precio, o no está escrito como los demás.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/units.py" />
      <source>Line {line}: "{cell}" can be read in two ways. Which is the decimal mark?</source>
      <translation>Línea {line}: "{cell}" se puede leer de dos formas. ¿Cuál es el separador decimal?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The times are not 5, 15, 30 or 60 minutes apart.</source>
      <translation>Las horas no van cada 5, 15, 30 o 60 minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>Prices for 5 minutes were averaged over 15.</source>
      <translation>Los precios de 5 minutos se promediaron cada 15.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The times are in UTC and begin at {time}. Which is your time zone?</source>
      <translation>Las horas están en UTC y empiezan a las {time}. ¿Cuál es su zona horaria?</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The 24 hours begin at {time}. Each price is placed at its time of one day.</source>
      <translation>Las 24 horas empiezan a las {time}. Cada precio se coloca en su hora, dentro de un solo día.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The number of days must be a whole number, 1 or more.</source>
      <translation>El número de días debe ser entero, 1 o más.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The file has no dates to choose from.</source>
      <translation>El archivo no tiene fechas entre las que elegir.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has no prices.</source>
      <translation>{day} no tiene precios.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The prices stop after {day}, since the next day is not whole.</source>
      <translation>Los precios terminan después de {day}, ya que el día siguiente no está completo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>The file does not hold the whole of {day}.</source>
      <translation>El archivo no contiene el día completo: {day}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>Days asked for: {count}. Whole days in a row in the file: {n}.</source>
      <translation>Días pedidos: {count}. Días completos seguidos en el archivo: {n}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}: the times are in several zones.</source>
      <translation>{day}: las horas están en varias zonas horarias.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}, {time}: lines {first} and {second} both give a price.</source>
      <translation>{day}, {time}: tanto la línea {first} como la {second} dan un precio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day}, {time}: the price is missing.</source>
      <translation>{day}, {time}: falta el precio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has 25 hours. The two hours from {time} are averaged.</source>
      <translation>{day} tiene 25 horas. Se promedian las dos horas que empiezan a las {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/price_files/whole_days.py" />
      <source>{day} has 23 hours. The hour from {time} repeats the one beside it.</source>
      <translation>{day} tiene 23 horas. La hora que empieza a las {time} repite la contigua.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/statement.py" />
      <source>hourly</source>
      <translation>horaria</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A demand price cannot be negative.</source>
      <translation>El precio de la demanda no puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A past peak counts only under a ratchet. Give the ratchet's share too.</source>
      <translation>El pico anterior solo cuenta con una demanda mínima. Indique también su porcentaje.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Every demand window needs a name.</source>
      <translation>Cada ventana de demanda necesita un nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Tax rates cannot be negative, and must add up to less than 100 %.</source>
      <translation>Los impuestos no pueden ser negativos y deben sumar menos del 100 %.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Give one flag for the whole year, or one for each of the 12 months.</source>
      <translation>Indique un recargo para todo el año, o uno para cada uno de los 12 meses.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Two bands have the same name.</source>
      <translation>Hay dos franjas con el mismo nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Two demand charges have the same name.</source>
      <translation>Dos cargos por demanda tienen el mismo nombre.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Exported energy earns either a price or credits. Give only one of them.</source>
      <translation>La energía inyectada recibe un precio o genera créditos. Indique solo uno de los dos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Prices may change every 15, 30 or 60 minutes.</source>
      <translation>Los precios pueden cambiar cada 15, 30 o 60 minutos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>A tariff needs bands or hourly prices.</source>
      <translation>Una tarifa necesita franjas o precios horarios.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Energy that is bought ahead needs both its power and its price.</source>
      <translation>La energía contratada necesita su potencia y su precio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>There are no hourly prices at which to settle or to export energy.</source>
      <translation>No hay precios horarios para liquidar o inyectar energía.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>"{text}" is not a month such as 2026-03.</source>
      <translation>"{text}" no es un mes como 2026-03.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>The bill of {month} needs its kWh, its kW or its amount.</source>
      <translation>La factura de {month} necesita sus kWh, sus kW o su importe.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Solar power needs a value for each hour of the day.</source>
      <translation>La generación solar necesita un valor para cada hora del día.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Give the share of solar power for each of the 12 months, or for none.</source>
      <translation>Indique el porcentaje de generación solar para cada uno de los 12 meses, o para ninguno.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Each tariff to compare needs a name of its own.</source>
      <translation>Cada tarifa para comparar necesita un nombre propio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>{name} needs one value, or 24 for each day, and has {count}.</source>
      <translation>{name} necesita un valor, o 24 por cada día, y tiene {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>{name} cannot be negative.</source>
      <translation>{name} no puede tener un valor negativo.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/tariff.py" />
      <source>Each block must begin above the one before it.</source>
      <translation>Cada bloque debe empezar por encima del anterior.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It has no "energyratestructure", so it is not a rate of the URDB.</source>
      <translation>No tiene "energyratestructure", así que no es una tarifa de la URDB.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Period {number}</source>
      <translation>Periodo {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It holds {count} rates. Download one alone, or give its label: {labels}.</source>
      <translation>Contiene {count} tarifas. Descargue una sola, o indique su etiqueta: {labels}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>A period of "{key}" has no price.</source>
      <translation>Un periodo de "{key}" no tiene precio.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>A block that is not the last has no "max".</source>
      <translation>Un bloque que no es el último no tiene "max".</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Blocks that are measured in {units} cannot be billed.</source>
      <translation>No se pueden facturar bloques medidos en {units}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"{key}" needs 12 rows of 24 periods, numbered from 0.</source>
      <translation>"{key}" necesita 12 filas de 24 periodos, numerados desde 0.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Demand {number}</source>
      <translation>Demanda {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"flatdemandmonths" needs 12 periods, numbered from 0.</source>
      <translation>"flatdemandmonths" necesita 12 periodos, numerados desde 0.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Monthly demand {number}</source>
      <translation>Demanda mensual {number}</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"lookbackpercent" is a share from 0 to 1.</source>
      <translation>"lookbackpercent" es una fracción de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>"{key}" is in {unit}, which cannot be billed.</source>
      <translation>"{key}" está en {unit}, lo que no se puede facturar.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It charges for the demand at the grid's own peak, whose time is not known.</source>
      <translation>Cobra la demanda en el pico de la propia red eléctrica, cuya hora no se conoce.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>It prices demand in {unit}, and only kW can be billed.</source>
      <translation>Cobra la demanda en {unit}, y solo se pueden facturar kW.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>From the URDB, which lists no taxes or holidays.</source>
      <translation>De la URDB, que no trae impuestos ni festivos.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>The rate ends on {date}.</source>
      <translation>La tarifa termina el {date}.</translation>
    </message>
    <message>
      <location filename="../plugin/tariffs/urdb.py" />
      <source>Not imported: {keys}.</source>
      <translation>No se importó: {keys}.</translation>
    </message>
  </context>
</TS>
