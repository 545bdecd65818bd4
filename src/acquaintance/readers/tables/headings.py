"""The words that people use to name the columns of a table."""

import re
from itertools import pairwise

# These are matched against a whole heading.
NODE = re.compile(
    r"(?i)(\w+[ _])?(id|name|label|node|vertex|user|actor|author|person|student|member|employee"
    r"|manager|boss|parent|child|mentor|friend|partner|ego|alter|respondent|who|whom)s?([ _]?id)?"
)
TRAIT = re.compile(r"(?i)(\w+[ _])?(age|sex|gender|grade|class|group|school|town|city|country)")
ATTRIBUTE = re.compile("(?i)weights?|type|time(stamp)?|date|year|count|value|strength")
WEIGHT = re.compile("(?i)weights?|count|strength|sign")
TIE = re.compile(r"(?i)(.*[\W_])?(tie|link(ed)?|edge|connected|friend(s|ship)?|knows)")
KIND = re.compile(r"(?i)(.*[\W_])?(type|kind|sign|relation(ship)?|valence|sentiment|interaction)s?")
TIME = re.compile(r"(?i)(start|begin|end|stop|onset|terminus|time|date|year)([\W_]?(time|stamp))?")
TOTAL = re.compile(r"(?i)((grand|row|col|column)\W?)?(totals?|sums?):?")
# These are searched for, as a survey's heading may be a whole question.
PERSON = re.compile(r"(?i)(^|[\W_])(name|ego|respondent|student|pupil|person|participant|child)")
NOMINEE = re.compile(
    r"(?i)friend|nomin|choice|partner|contact|advi[cs]|colleague|(?<![a-z])(alter|peer)"
)

_SOURCE = re.compile("source|from|src|send(er)?|origin|ego|tail|winner|von|quelle")
_TARGET = re.compile("target|to|dst|dest(ination)?|tgt|receiver?|recipient|alter|head|loser|nach")
_TWINS = re.compile(  # such as node1 and node2, user_a and user_b, or follower and followee
    r"(?P<stem>[a-z]{2,}|[vx])[ _.]?(1?\t(?P=stem)[ _.]?2|a\t(?P=stem)[ _.]?b)"
    r"|(?P<verb>[a-z]{3,})([eo]r|ing)(_id)?\t(?P=verb)(ee|ed|ing)(_id)?|i\tj|u\tv"
)
_RANK = r"\d+(st|nd|rd|th)?|\b(an?|best|first|second|third|fourth|fifth|next|another)\b"


def is_known(heading: str) -> bool:
    return bool(NOMINEE.search(heading) or NODE.fullmatch(heading) or ATTRIBUTE.fullmatch(heading))


def named_ends(header: list[str]) -> list[list[int]]:
    """The columns that are named like the source of a link, and those named like its target."""
    roles = [re.sub(r"node|user|vertex|name|id|col|[\W_]", "", cell.lower()) for cell in header]
    return [
        [i for i, role in enumerate(roles) if end.fullmatch(role)] for end in (_SOURCE, _TARGET)
    ]


def named_pairs(header: list[str]) -> list[tuple[int, int]]:
    """The pairs of columns that are named like the two ends of a link, the plainest first."""
    sources, targets = named_ends(header)
    neighbours = ("\t".join(pair).lower() for pair in pairwise(header))
    twins = [(i, i + 1) for i, pair in enumerate(neighbours) if _TWINS.fullmatch(pair)]
    return [*zip(sources, targets, strict=False), *twins]


def question(heading: str) -> str:
    """What a column asks for, without the rank of the answer.

    >>> [question(heading) for heading in ("friend2", "Second best friend?", "Q3_1")]
    ['friend', 'friend', 'q3_']
    """
    return re.sub(rf"^(q\d+[\W_])|{_RANK}|\W", r"\1", heading.lower())
