"""The toolkit's numeric codes that we use, named as in its header without the EN_ prefix."""

# Counts
NODECOUNT, LINKCOUNT, PATCOUNT, CONTROLCOUNT, RULECOUNT = 0, 2, 3, 5, 6

# Node values
ELEVATION, BASEDEMAND, TANKLEVEL, DEMAND, HEAD, PRESSURE = 0, 1, 8, 9, 10, 11
QUALITY, MINLEVEL, MAXLEVEL, DEMANDDEFICIT = 12, 20, 21, 27

# Link values
FLOW, VELOCITY, STATUS, SETTING, ENERGY, PUMP_STATE, PUMP_EFFIC = 8, 9, 11, 12, 13, 16, 17
LINKPATTERN, PUMP_ECOST, PUMP_EPAT = 15, 21, 22
# PUMP_STATE answers for any link. It tells one held shut by a full or empty tank from one
# that is switched off.
SWITCHED_OFF, VALVE_ACTIVE = 2, 4
LACKS_HEAD, BEYOND_CURVE, LACKS_FLOW, LACKS_PRESSURE = 0, 5, 6, 7

# Times
DURATION, HYDSTEP, PATTERNSTEP, PATTERNSTART, REPORTSTEP, STARTTIME = 0, 1, 3, 4, 5, 10
QUALSTEP, RULESTEP, HTIME = 2, 7, 11

# Options
ACCURACY, EMITEXPON, DEMANDMULT, GLOBALPRICE, GLOBALPATTERN, DEMANDCHARGE = 1, 3, 4, 9, 10, 11
TRIALS, SP_GRAVITY, EXTRA_TRIALS = 0, 12, 14

# Statistics
ITERATIONS, RELATIVEERROR = 0, 1

# EN_initH: save nothing and reset the flows, or a run would depend on the run before it.
INITFLOW = 10

# Warnings of a step. EPANET gives only one, though several may apply.
UNBALANCED, UNSTABLE, DISCONNECTED, PUMP_FAILS, VALVE_FAILS, NEGATIVE_PRESSURE = range(1, 7)

# Codes up to this one are warnings; the rest are errors.
LAST_WARNING = 99
