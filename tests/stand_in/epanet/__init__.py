"""Takes the place of owa-epanet in the tests, where that has no wheel, as on Windows."""
