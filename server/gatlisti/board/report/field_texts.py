"""The texts of `field.py`: Icelandic, then English."""

FIELD_TEXTS: dict[str, tuple[str, str]] = {
    "field.title": ("Stöðuskýrslur, beiðnir og liðskönnun", "Reports, requests and roll calls"),
    "field.reports": ("Stöðuskýrslur", "Reports from the scene"),
    "field.location": ("Staðsetning", "Exact location"),
    "field.hazards": ("Hættur", "Hazards"),
    "field.access": ("Aðkoma", "Access"),
    "field.casualties": ("Þolendur", "Casualties"),
    "field.needs": ("Vantar", "Needed"),
    "field.requests": ("Beiðnir", "Requests"),
    "field.urgent": ("Áríðandi", "Urgent"),
    "field.open": ("Ósvarað", "Not answered"),
    "field.coming": ("Á leiðinni", "Coming"),
    "field.declined": ("Hafnað", "Declined"),
    "field.done": ("Afgreitt", "Done"),
    "field.rollcalls": ("Liðskönnun", "Roll calls"),
    "field.answered": ("Svör", "Answers"),
    "field.silent": ("Svöruðu ekki", "Did not answer"),
    "field.all": ("allir á staðnum", "all present"),
    "field.missing": ("{} vantar", "{} missing"),
}
