"""The Analyse window: profile, pumps, water age, fire flow, zones and measurements."""
