"""Safe reading and writing of XML: no entities, no fetching, bounded size and depth."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.text import decode, is_utf8, split_lines

#: The deepest nesting that is read.
DEPTH_LIMIT = 50
#: How many bytes are parsed between chances to cancel.
_PIECE = 1 << 22

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,30})["']""")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass
class Node:
    """An element, with no namespace prefix on its tag. ``line`` is where it opens."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)
    text: str = ""
    line: int = 0

    def child(self, tag: str) -> Node | None:
        """Return the first child of that tag."""
        return next((node for node in self.children if node.tag == tag), None)

    def find(self, path: str) -> Node | None:
        """Return the first element along a path of tags, such as ``Grid/North``."""
        tag, _, rest = path.partition("/")
        node = self.child(tag)
        return node.find(rest) if node and rest else node

    def value(self, path: str) -> str:
        """Return the text at a path of tags, empty if there is none."""
        node = self.find(path)
        return node.text if node else ""

    def descendants(self, tag: str) -> Iterator[Node]:
        """Yield the elements of that tag at any depth, in the file's order."""
        for node in self.children:
            if node.tag == tag:
                yield node
            yield from node.descendants(tag)


def read_xml(data: bytes | str, progress: Progress = silent) -> Node:
    """Return the root element of a document."""
    text = data if isinstance(data, str) else decode_file(data)
    body = text.lstrip("\ufeff \t\r\n")
    blank_lines = len(split_lines(text[: len(text) - len(body)] + "<")) - 1
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    document = Node("")
    stack: list[tuple[Node, list[str]]] = [(document, [])]

    def refuse(cause: str) -> NoReturn:
        line = parser.CurrentLineNumber + blank_lines
        raise InputError(tr("Line {line}: {cause}", line=line, cause=cause), [line])

    if not body.startswith("<"):
        raise InputError(tr("The file is not XML. Choose another."))

    def open_element(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEPTH_LIMIT:
            refuse(tr("The XML is nested deeper than {limit} levels.", limit=DEPTH_LIMIT))
        node = Node(tag.rpartition(":")[2], attributes, line=parser.CurrentLineNumber + blank_lines)
        stack[-1][0].children.append(node)
        stack.append((node, []))

    def close_element(tag: str) -> None:
        node, pieces = stack.pop()
        node.text = "".join(pieces).strip()

    def entity(*declaration: object) -> None:
        refuse(tr("XML entity definitions are not accepted. Remove the DOCTYPE."))

    parser.StartElementHandler = open_element
    parser.EndElementHandler = close_element
    parser.CharacterDataHandler = lambda text: stack[-1][1].append(text)
    parser.EntityDeclHandler = entity
    parser.SkippedEntityHandler = entity
    # Leica ends a document as DOS ended files, and the next may begin with a byte order mark.
    content = body.rstrip("\x1a\ufeff \t\r\n").encode("utf-8", "replace")
    try:
        for start in range(0, len(content), _PIECE):
            progress(start / len(content))
            parser.Parse(content[start : start + _PIECE], False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        refuse(
            tr(
                "The XML is damaged or cut short ({cause}). Export it again.",
                cause=expat.ErrorString(error.code),
            )
        )
    return document.children[0]


def missing_record(tag: str, key: str) -> InputError:
    """Return the error for a reference that leads nowhere."""
    return InputError(
        tr(
            "The record refers to {kind} “{name}”, which is not in the file. Export it again.",
            kind=tag,
            name=key[:60],
        )
    )


def decode_file(data: bytes, encoding: str = "") -> str:
    """Return the text of a file that may be XML, which declares its own encoding.

    The declaration yields to ``encoding``, and to valid UTF-8, as editors leave it unchanged.
    """
    declared = _DECLARED.match(data)
    if declared and is_utf8(data):
        return decode(data)
    named = declared[1].decode() if declared else ""
    return decode(data, encoding or ("" if named.lower().startswith("utf") else named))


def write_xml(root: Node) -> str:
    """Return an indented document, to be saved as UTF-8."""
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *_lines(root, ""), ""])


def _lines(node: Node, indent: str) -> Iterator[str]:
    attributes = "".join(f' {name}="{_escape(value)}"' for name, value in node.attributes.items())
    opening = f"{indent}<{node.tag}{attributes}"
    if node.children:
        yield opening + ">"
        for child in node.children:
            yield from _lines(child, indent + "  ")
        yield f"{indent}</{node.tag}>"
    elif node.text:
        yield f"{opening}>{_escape(node.text)}</{node.tag}>"
    else:
        yield opening + "/>"


def _escape(text: str) -> str:
    return html.escape(_FORBIDDEN.sub("\ufffd", text))
