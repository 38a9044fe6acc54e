"""Which of a Word file's headers and footers are shown. A file keeps the text of those that were switched off."""

from .package import Element, Package, attribute, children, descendants, is_on, name_of


def _relation_id(reference: Element) -> str | None:
    return next((value for name, value in reference.attrib.items() if name.endswith("}id")), None)


def shown_margin_parts(package: Package, root: Element) -> list[str]:
    """The names of the parts that some section shows.

    A first-page header needs `titlePg` in its section, and an even-page one `evenAndOddHeaders` in the settings.
    A section that names no header of a type has that of the section before.
    """
    parts = package.related_by_id(package.main, "header", "footer")
    if not parts:
        return []
    even_pages_differ = is_on(children(package.part("settings")).get("evenAndOddHeaders"))
    superseded = {old for change in descendants(root, "sectPrChange") for old in change}
    in_force: dict[tuple[str, str], str | None] = {}
    shown: list[str | None] = []
    for section in descendants(root, "sectPr"):
        if section in superseded:
            continue
        for reference in section:
            if name_of(reference) in ("headerReference", "footerReference"):
                in_force[name_of(reference), attribute(reference, "type") or "default"] = _relation_id(reference)
        is_shown = {"default": True, "even": even_pages_differ, "first": is_on(children(section).get("titlePg"))}
        shown += [relation for (_, pages), relation in in_force.items() if is_shown.get(pages)]
    return list(dict.fromkeys(parts[relation] for relation in shown if relation in parts))
