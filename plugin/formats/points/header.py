"""What a column's title says, in Ukrainian, Russian or English."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache


class Role(Enum):
    NAME = "name"
    NUMBER = "number"  # the name, unless there is a better one
    ORDINAL = "ordinal"  # the same, but weaker still
    CODE = "code"
    REMARK = "remark"  # the code, unless there is a better one
    X = "x"
    Y = "y"
    Z = "z"
    NORTH = "north"
    EAST = "east"
    LATITUDE = "latitude"
    LONGITUDE = "longitude"
    HEIGHT = "height"
    OTHER = "other"


NAMES = (Role.NAME, Role.NUMBER, Role.ORDINAL)
CODES = (Role.CODE, Role.REMARK)
HEIGHTS = (Role.HEIGHT, Role.Z)
PAIRS = ((Role.NORTH, Role.EAST), (Role.X, Role.Y), (Role.LATITUDE, Role.LONGITUDE))

# Each Latin letter is followed by the Cyrillic one that looks the same.
_LETTERS = {
    Role.X: "xх",
    Role.Y: "yу",
    Role.Z: "z",
    Role.HEIGHT: "hн",
    Role.NORTH: "n",
    Role.EAST: "eе",
    Role.LATITUDE: "bвφϕ",
    Role.LONGITUDE: "lλ",
}
# The first that matches any word wins. Errors, increments, antenna heights and the base's position are not ours.
_WORDS = {
    Role.OTHER: r"rms|std\w*|sd|sigma|err\w*|acc\w*|prec\w*|delta|resid\w*|ant|antenna|rod|base|\w*geoid"
    r"|qlty|quality|rmse|uncert\w*|dev|deviation|diff|difference|anomaly|mask"
    r"|помилк\w*|відхил\w*|отклон\w*|різниц\w*|разност\w*|аномал\w*"
    r"|[σδ∆]\w?|скп|ско|похиб\w*|погреш\w*|ошиб\w*|точн\w*|приріст|прирост\w*|приращ\w*"
    r"|антен\w*|віх\w*|вех\w*|баз[аиы]|\w*гео[їи]да",
    Role.LATITUDE: r"lat|latitude|широта|шир",
    Role.LONGITUDE: r"lon|long|lng|longitude|довгота|долгота|довг|долг",
    Role.NORTH: r"north|northing|північ\w*|север\w*|пн",
    Role.EAST: r"east|easting|схід\w*|вост[оч]\w*|сх",
    Role.X: r"абсцисс?а|xcoord|[xх]м",
    Role.Y: r"ордината|ycoord|[yу]м",
    Role.HEIGHT: r"height|elev|elevation|alt|altitude|ht|hgt|в[иы]сот[аиы]|відмітка|отметка|позначка|zcoord"
    r"|[hн](м|(норм|балт|[еэ]лл?[іи]пс|геод|абс|ell|norm|orth)\w*)",
    Role.CODE: r"code|код",
    Role.REMARK: r"desc|description|notes?|remarks?|comments?|опис|описание|примітк[аи]|примечани[ея]|коментар",
    Role.ORDINAL: r"зп|fid|objectid",
    Role.NAME: r"name|назва|название|найменування|наименование|ім[’'ʼ]?я|имя",
    Role.NUMBER: r"№|#|no|nr|num|number|id|pid|pt|point|station|номер|пункт\w*|точк\w*|точок|точек|тчк",
}
# Words that may stand beside a letter such as X without changing its meaning.
_NEUTRAL = re.compile(
    r"coord\w*|коорд\w*|point|pos|position|grid|local|ecef|m|м|km|км|[cm]m|[см]м|ft|feet|met(er|re)s?|метр\w*|in|\d+"
    r"|deg\w*|min|sec|dms|dd|d|s|град\w*|хв|мин|сек|[ум]?ск|[um]?sk|u?cs|wgs|utm|etrs|itrf|зона|zone"
    r"|ell\w*|norm\w*|ortho\w*|еліпс\w*|эллипс\w*|норм\w*|балт\w*|геод\w*|бс|бсв|абс"
)
# Other columns that no single word gives away: the heights of things, and errors and increments such as m_H.
_OTHER_PHRASES = re.compile(
    r"в[иы]сота ([іи]нстр|прилад|прибор|відбивач|отражател|призм|знак|опор|дерев|буд[іи]в|здани|над зем)"
    r"|(target|instr\w*|reflector|prism|pole|tree|building) h|^[mмds] [xyzhхун]( [cmсм]?[mм])?$"
)
_METRES_IN = {
    "km": 1000.0,
    "км": 1000.0,
    "cm": 0.01,
    "см": 0.01,
    "mm": 0.001,
    "мм": 0.001,
    "ft": 0.3048,
    "feet": 0.3048,
}
_LONGEST_TITLE = 100


def words_of(title: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[a-z]{2})(?=[A-Z])", " ", title[:_LONGEST_TITLE]).lower()
    return re.findall(r"[^\W\d_]+(?:[’'ʼ]я)?|\d+|[№#∆]", re.sub(r"\b[зп]\s?[/\\.]\s?п\b", "зп", spaced))


@lru_cache(maxsize=1024)
def role_of(title: str) -> Role:
    words = words_of(title)
    if _OTHER_PHRASES.search(" ".join(words)):
        return Role.OTHER
    named = next(
        (role for role, pattern in _WORDS.items() if any(re.fullmatch(pattern, w) for w in words)), None
    )
    if named and named is not Role.NUMBER:
        return named
    rest = [word for word in words if not _NEUTRAL.fullmatch(word)]
    if len(rest) == 1 and len(rest[0]) == 1:
        for role, letters in _LETTERS.items():
            if rest[0] in letters:
                return role
    return Role.NUMBER if words in (["p"], ["пп"]) else named or Role.OTHER


def roles_of(titles: Sequence[str]) -> list[Role]:
    """A lone N is north only beside an east. Otherwise it stands for №, and so does a leading Cyrillic Н."""
    roles = [role_of(title) for title in titles]
    if titles and words_of(titles[0]) == ["н"] and not set(roles) & set(NAMES):
        roles[0] = Role.NUMBER
    norths = [index for index, role in enumerate(roles) if role is Role.NORTH]
    for index in norths[: len(norths) - roles.count(Role.EAST)]:
        if words_of(titles[index]) == ["n"]:
            roles[index] = Role.NUMBER
    return roles


def is_header(cells: Sequence[str]) -> bool:
    roles = set(roles_of(cells))
    return any(roles.issuperset(pair) for pair in PAIRS) or any(
        roles.issuperset(pair) for pair in ((Role.NORTH, Role.Y), (Role.X, Role.EAST))
    )


def metres_per_unit(title: str) -> float | None:
    """Only if the title names a unit other than the metre."""
    return next((_METRES_IN[word] for word in words_of(title) if word in _METRES_IN), None)


def split_titles(line: str) -> list[str]:
    """The titles in a header whose words are separated by spaces, as in "№ точки X, м Y, м"."""
    titles: list[str] = []
    for token in re.findall(r'"[^"]*"|[(\[][^)\]]*[)\]]|[^\s(\[]+', line.lstrip("#/ \t")[:1000] or line):
        word = token.strip('"')
        if titles and (token[0] in "([" or _continues(titles[-1], word)):
            titles[-1] += f" {word}"
        else:
            titles.append(word)
    return titles


def _continues(title: str, word: str) -> bool:
    before, own = role_of(title), role_of(word)
    if own in NAMES:
        # "№ точки" and "Point name" are one title each; "№ Назва" and "№ з/п Номер" are two.
        is_two = before is Role.ORDINAL or (own is Role.NAME and words_of(title)[:1] != ["point"])
        return (before in (*NAMES, *CODES) or words_of(title) == ["n"] or word[0].islower()) and not is_two
    if own is Role.OTHER:
        is_unit = all(_NEUTRAL.fullmatch(each) for each in words_of(word)) and word not in ("D", "S")
        return (is_unit and not word.lower().startswith(("коорд", "coord"))) or (
            word[0].islower() and title[0].isupper() and len(word) > 2
        )
    # "Координата X" and "Висота H" are one title each.
    is_lead_in = bool(re.fullmatch(r"(коорд|coord)\w*\.?", title.lower()))
    return is_lead_in or (own is before and len(title) > 2 and len(words_of(word)[0]) == 1)
