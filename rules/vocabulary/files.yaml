# What the name of a file tells of it.

draft_name:
  about: The name of a draft. Outside plans/, the commit hook takes a document for a draft only when its name says so.
  pattern: 激励计划
  matches: [2026年限制性股票激励计划（草案）.docx]
  misses: [员工持股计划（草案）.docx, 董事会决议.pdf]
