from analysis.lift_model import CASES


def test_each_element_of_a_finding_becomes_a_point(toolbox):
    outputs = toolbox.run("diagnose", INPUT=CASES / "island.inp", OUTPUT="memory:")
    points = list(toolbox.layer(outputs["OUTPUT"]).getFeatures())
    assert (outputs["OBSTACLE_COUNT"], outputs["WARNING_COUNT"]) == (1, 0)
    assert [(f["cause"], f["id"], f.geometry().asPoint().x()) for f in points] == [
        ("no_source", "J8", 334600),
        ("no_source", "J9", 334700),
    ]
