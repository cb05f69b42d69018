"""The queries and the notes that they should find are model-labelled."""

import pytest


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("step cut or angle cut?", "Cut types"),
        ("extrusion gap", "Seals"),
        ("wear ring in water glycol", "Hydraulic fluids"),
        ("can I use moly on a bush", "MoS2"),
        ("how hard must the shaft be", "Shaft hardness"),
        ("bush keeps coming loose", "Securing"),
        ("thick or thin wall", "Wall thickness"),
        ("lithum greese", "Types of grease"),
        ("hydrolisis", "Hydrolysis"),
        ("GF vs KF", "GF against KF"),
        ("Wandstärke der Buchse", "Wall thickness"),
        ("Daempfung", "Damping"),
        ("Welche Rauheit für die Welle?", "Shaft finish"),
        ("suciedad en el casquillo", "Dirt"),
        ("detectores de la unidad de guía", "sensors"),
        ("what replaces bronze bushings", "Replacing"),
        ("FR 6368", "FR 6368"),
        ("known misprints", "Misprint"),
        ("acid", "Chemicals"),
        ("Wellentoleranz", "shaft tolerance"),
        ("bearing seized when hot", "under heat"),
    ],
)
def test_the_right_note_leads(call, query, title):
    best = call("search_guidance", query=query)["notes"][0]
    assert title in best["title"] and best["source"]


@pytest.mark.parametrize(
    "query",
    ["best pizza in Naples", "how to bake bread at high temperature", "python list comprehension", "meaning of life",
     "wedding ring prices", "Wie wird das Wetter morgen?", "the", '" OR * NEAR(', "???", "George Bush", "wolf pack"],
)  # fmt: skip
def test_an_off_topic_query_finds_nothing(call, query):
    result = call("search_guidance", query=query)
    assert result["notes"] == [] and "No note" in result["summary"]
