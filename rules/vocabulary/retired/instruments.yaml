# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
reserve: 预留|(?i:reserve)
