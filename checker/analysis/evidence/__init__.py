"""What a draft says on a rule's subject that no reader understood, so that the rule can't pass."""

RULE_FUNCTIONS = {
    "evidence.unclaimed": "unclaimed.unclaimed",
    "evidence.objects": "unclaimed.objects",
    "evidence.on_schedule": "schedule.stated",
    "evidence.unread_on_schedule": "schedule.unread",
    "evidence.only_in_draft": "promises.only_in_draft",
}
