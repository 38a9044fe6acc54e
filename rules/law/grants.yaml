# What the rules about grants and `jililint dates` share.
terms:
  instruments_in(grant):
    about: The instruments that a grant holds.
    is: "[award.instrument for award in grant_days.awards_in(grant)]"
  grant_period_start:
    about: >-
      The day from which the grant deadline runs. It is that of approval, unless the grant waited for a condition other
      than the eligibility that every plan requires.
    is: timeline.approved if default(timeline.grant_condition == 'eligibility', false) else deadline_start
  grant_condition_in_doubt:
    about: Whether the deadline is put off for a condition whose kind the plan file does not give.
    is: default(deadline_start != timeline.approved, false) and not known(timeline.grant_condition)
