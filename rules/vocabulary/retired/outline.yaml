# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
either: <<outline.ordinal>>
title: <<outline.unnumbered_heading>>
contents: <<outline.contents_heading>>
leader: <<outline.dotted_leader>>
opener: <<outline.opens_paragraph>>
sequel: <<outline.continues_sentence>>
figure: <<outline.lone_figure>>
