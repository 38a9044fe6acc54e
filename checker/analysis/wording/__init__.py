"""Drafting slips: misspelt terms, another instrument's words, and numbers out of sequence."""

RULE_FUNCTIONS = {
    "spelling.misspelt": "spelling.misspelt",
    "spelling.repeated": "spelling.repeated",
    "instrument_terms.misused": "instrument_terms.misused",
    "numbering.breaks": "numbering.breaks",
    "numbering.references": "numbering.references",
}
