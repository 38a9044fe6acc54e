"""Drafting slips: misspelt terms, broken phrases, another instrument's words, and wrong numbers and references."""

RULE_FUNCTIONS = {
    "spelling.misspelt": "spelling.misspelt",
    "spelling.repeated": "spelling.repeated",
    "spelling.repeated_apart": "spelling.repeated_apart",
    "spelling.with_mark_before": "spelling.with_mark_before",
    "grammar.broken_phrases": "grammar.broken_phrases",
    "grammar.unpaired_marks": "grammar.unpaired_marks",
    "cross_references.faults": "cross_references.faults",
    "defined_terms.faults": "defined_terms.faults",
    "restatements.conflicts": "restatements.conflicts",
    "instrument_terms.misused": "instrument_terms.misused",
    "numbering.breaks": "numbering.breaks",
    "numbering.references": "numbering.references",
}
