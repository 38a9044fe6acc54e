# Definitions that several rules share. Those with an `about` are public, and are listed in docs/rule-names.md.
terms:
  # Quantities
  capital:
    about: The share capital as printed, or else what the plan's own percentage of it implies.
    # The last default makes a report ask for the capital, and not for the percentage.
    is: default(company.share_capital, default(plan_total / plan.capital_share, company.share_capital))
  shared_reserve:
    about: The reserve that is in no award's total. A plan that names none has none.
    is: default(plan.shared_reserve, 0)
  plan_total:
    about: Everything that the plan awards, with its reserve.
    is: sum(award.total for award in awards) + shared_reserve
  plan_reserve:
    about: The whole reserve, of every instrument.
    is: sum(award.reserve for award in awards) + shared_reserve
  plan_shares:
    about: The plan's total without appreciation rights, which are settled in cash and so involve no shares.
    is: sum(award.total for award in awards if award.instrument != 'sar') + shared_reserve
  has_rights:
    about: Whether the plan awards appreciation rights.
    is: any(award.instrument == 'sar' for award in awards)

  # People
  granted_to(person):
    about: Everything that this plan grants to a person, or to a group row.
    is: sum(values(person.shares))
  shares_to(person):
    about: What this plan grants to a person, without appreciation rights.
    is: sum(person.shares[name] for name in keys(person.shares) if name != 'sar')
  has_role(person, role):
    about: Whether a person's post matches a pattern, leaving out posts that are denied or are only an assistant's.
    is: matches(without(without(person.post, vocabulary.roles.negated), vocabulary.roles.lesser), role)
  has_key_post(person):
    about: Whether a person is a director, an officer or one of the core staff.
    is: >-
      has_role(person, vocabulary.roles.director) or has_role(person, vocabulary.roles.officer)
      or has_role(person, vocabulary.roles.core_staff)
  each_member:
    about: A value that is unknown until a roster lists the people in the group rows.
    is: lacking('roster', '激励对象名单（roster）', 'The roster behind the group rows')

  # Schedules
  first_opening(schedule):
    about: The month in which a schedule's earliest period opens.
    is: min(tranche.start for tranche in schedule.tranches)
  last_closing(schedule):
    about: The month in which a schedule's latest period closes.
    is: max(tranche.to for tranche in schedule.tranches)

  # Names for messages
  award_name(award):
    about: The name of an award's instrument.
    is: {zh: "{award.instrument}", en: "{award.instrument}"}
  period_name(award):
    about: What the instrument calls a period, such as 解除限售期 or 行权期.
    is: vocabulary.instruments.period[award.instrument]
  release_name(award):
    about: What the instrument calls a release, such as 解除限售 or 行权.
    is: vocabulary.instruments.release[award.instrument]
  price_name(award):
    about: What the instrument calls its price, 授予价格 or 行权价格.
    is: vocabulary.instruments.price[award.instrument]
  named_schedule(award, schedule): {zh: "{award.instrument}（{schedule.name}）", en: "{award.instrument} ({schedule.name})"}
  schedule_name(award, schedule):
    about: The instrument's name, with the schedule's own if it has one.
    is: named_schedule(award, schedule) if known(schedule.name) else award_name(award)
  tranche_name(award, schedule, tranche):
    about: A period's name, by its schedule and its number.
    is:
      zh: "{schedule_name(award, schedule)}第{position(tranche, schedule.tranches)}个{period_name(award)}"
      en: "{period_name(award)} {position(tranche, schedule.tranches)} of {schedule_name(award, schedule)}"

  # Dates
  grants_made:
    about: The days of all the grants that have been made.
    is: "[grant.granted for grant in grant_days.grants()]"
  deadline_start:
    about: The day from which the grant deadline runs. It is that of approval, or the later day on which the grant conditions are met.
    is: default(max([timeline.conditions_met, timeline.approved]), default(timeline.conditions_met, timeline.approved))
  blackouts_stated:
    about: True if the plan file lists both the reports and the events that bar grants, and otherwise unknown.
    is: stated(timeline.reports) and stated(timeline.events)
