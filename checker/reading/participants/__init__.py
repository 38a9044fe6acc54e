"""What a draft's prose says of those who take part: their offices, ties, holdings, sanctions and earlier awards.

- `passages` finds the sentences that may tell of grantees, and `names` the people whom each one names.
- `stance` tells whether a sentence includes, leaves out or only supposes whoever some words describe.
- `standings` reads offices, ties and holdings, and binds each to the one person whom it is about.
- `histories` reads sanctions and earlier awards.
- `conflicts` finds one person told of in two ways.
- `statements` gathers all of them, with the sentences that were not understood.

reading/facts/ties.py puts the statements on the table's grantees, and makes people of the rest.
Its words are in rules/vocabulary/participants.yaml.
"""
