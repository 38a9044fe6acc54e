# What several rules on the papers share.
terms:
  sits_on_board(person): has_role(person, vocabulary.roles.director) and matches(person.post, vocabulary.resolutions.own_board)
  # The named grantees who are surely on the listed company's own board.
  directors_in_table: "[person for person in default(people, []) if not person.is_group and default(sits_on_board(person), false)]"
