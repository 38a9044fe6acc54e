# The JSON Schema of rule files. Scalars reach it as text, since nothing in a rule file is converted on reading.
# validation.py adds the kinds of linked document, to `document` and to the keys of an example.
$schema: https://json-schema.org/draft/2020-12/schema
title: 规则文件 / jililint rule file
type: object
additionalProperties: false
dependentRequired: {id: [title, severity], title: [id], checks: [id], message: [id], unit: [require]}
if: {required: [id]}
then: {anyOf: [{required: [checks]}, {required: [message]}]}
properties:
  <<: &check
    needs: {$ref: "#/$defs/needs"}
    severity: &severity {enum: [error, warning, note]}
    law: {anyOf: [{type: string}, {$ref: "#/$defs/table"}]}
    law_of: &expression {type: string, minLength: 1}
    for_each: &expressions {type: [string, array], items: {type: string}}
    let: {type: object, propertyNames: &name {pattern: "^[a-z][a-z0-9_]*$"}, additionalProperties: {$ref: "#/$defs/definition"}}
    only_if: *expression
    when: *expression
    require: *expression
    unless: *expression
    unit: {enum: [number, percent, yuan, shares, months, days]}
    label: &text {$ref: "#/$defs/text"}
    subject: *expression
    at: *expressions
    also: *expressions
    message: *text
    help: *text
    fix:
      type: [string, object]
      additionalProperties: false
      properties: {when: *expression, at: *expression, old: *expression, new: {type: string}}
  format: {const: "1"}
  id: {type: string, pattern: "^[a-z][a-z0-9]*(-[a-z0-9]+)*$"}
  group: {type: string}
  title: *text
  about: *text
  always: &flag {enum: ["true", "false"]}
  words: {type: object}
  shows: {type: array, items: {type: string}}
  checks:
    type: array
    minItems: 1
    items:
      type: object
      additionalProperties: false
      dependentRequired: {unit: [require]}
      properties: {<<: *check, unread: *expression, remark: *text}
  examples: {type: array, items: {$ref: "#/$defs/example"}}
  example_base: {$ref: "#/$defs/inputs"}
  reviewed: &date {type: string, format: date}
  order: {type: array, items: {type: string}}
  reserved_ids: {type: array, items: {type: string}}
  groups: {type: object, additionalProperties: *text}
  tables: {type: object, additionalProperties: {$ref: "#/$defs/table"}}
  terms:
    type: object
    propertyNames: {pattern: '^[a-z][a-z0-9_]*(\([a-z_, ]+\))?$'}
    additionalProperties:
      if: {type: object, anyOf: [{required: [about]}, {required: [is]}]}
      then:
        required: [about, is]
        additionalProperties: false
        properties: {about: {type: string}, is: {$ref: "#/$defs/definition"}}
      else: {$ref: "#/$defs/definition"}
  sources:
    type: object
    additionalProperties:
      type: object
      required: [zh, en]
      additionalProperties: false
      properties:
        zh: {type: string}
        en: {type: string}
        from: *date
        until: *date
        basis: &basis {enum: [primary, secondary]}
        by_analogy: &instruments {type: array, items: {enum: [restricted-1, restricted-2, option, sar]}}
        renumbered: *date
        former_numbers: {type: object, additionalProperties: {type: string}}
$defs:
  text:
    type: object
    required: [zh, en]
    additionalProperties: false
    properties: {zh: {type: string}, en: {type: string}}
  definition: {anyOf: [{type: string}, *text]}
  document: {enum: []}
  needs:
    if: {type: array}
    then: {items: {$ref: "#/$defs/document"}}
    else: {$ref: "#/$defs/document"}
  limit:
    type: [string, array, object]
    items: {$ref: "#/$defs/limit"}
    additionalProperties: {$ref: "#/$defs/limit"}
    if: {type: string, pattern: '^\d{4}-\d\d-\d\d$'}
    then: *date
  table:
    type: array
    items:
      type: object
      additionalProperties: false
      properties:
        source: {type: string}
        article: {type: string}
        clause: {type: string}
        from: *date
        until: *date
        boards: {type: array, items: {enum: [sse-main, szse-main, chinext, star, bse]}}
        instruments: *instruments
        control: {type: array, items: {enum: [none, local, central]}}
        exception: *flag
        basis: *basis
        severity: *severity
        limits: {type: object, propertyNames: *name, additionalProperties: {$ref: "#/$defs/limit"}}
  inputs:
    type: object
    additionalProperties: false
    properties: &inputs
      set: {type: object}
      as_of: *date
      amends: {type: [string, object]}  # It may also be changes to the example plan.
      edits: {type: object, additionalProperties: {type: string}}
  example:
    type: object
    required: [name, expect]
    additionalProperties: false
    properties:
      <<: *inputs
      name: {type: string}
      expect: {enum: [pass, error, warning, note, declared, unknown, not-applicable]}
      findings: {type: string, pattern: "^[0-9]{1,6}$"}
      remarks: {type: string, pattern: "^[0-9]{1,6}$"}
      says: *expressions
      cites: {type: string}
      fixes: {type: object, additionalProperties: {type: string}}
