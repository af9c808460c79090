"""Units as the field spells them. They come from a table, because Pint is slow to load."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from fitlab.quantities import ATM, BAR, CALORIE

_POUND = 0.45359237
_PSI = _POUND * 9.80665 / 0.0254**2
_MMHG = 133.322387415  # the conventional column of mercury, 1.4e-7 more than a torr
_GALLON = 231 * 0.0254**3

# By SI unit: the spellings of each unit, the one for labels first, and its size.
_SIZES = {
    "K": {
        "K kelvin kelvins °K oK": 1,
        "mK": 1e-3,
        "°C C celsius centigrade": 1,
        "°F F fahrenheit": 5 / 9,
        "°R R rankine": 5 / 9,
    },
    "Pa": {
        "Pa pascal N/m2": 1,
        "mPa": 1e-3,
        "hPa": 100,
        "kPa kN/m2": 1e3,
        "MPa Mpa": 1e6,
        "bar bars": BAR,
        "mbar mb": 100,
        "atm": ATM,
        "Torr": ATM / 760,
        "mTorr": ATM / 760e3,
        "micron microns micronHg micronsHg μmHg umHg": _MMHG / 1000,
        "mmHg mm-Hg mmofHg": _MMHG,
        "cmHg": 10 * _MMHG,
        "inHg": 25.4 * _MMHG,
        "psia psi lbf/in2 lb/in2 lbs/in2 lb/sqin": _PSI,
        "kgf/cm2 kg/cm2 kp/cm2 ata": 98066.5,  # the technical atmosphere
    },
    "kg": {"kg": 1, "g gm gms gr grs": 1e-3, "lb lbm lbs": _POUND},
    "mol": {
        "mol mole gmol gmole gmmol gmmole": 1,
        "kmol kgmol kgmole": 1e3,
        "lbmol lbmole": 1e3 * _POUND,
    },
    "m3": {
        "m3": 1,
        "dm3": 1e-3,
        "L": 1e-3,
        "cm3 cc ccm": 1e-6,
        "mL": 1e-6,
        "ft3 cuft": 0.3048**3,
        "bbl bbls barrel barrels": 42 * _GALLON,  # the oil barrel
    },
    "J": {"J": 1, "kJ": 1e3, "cal": CALORIE, "kcal": 1e3 * CALORIE, "Btu": 1055.056},
    "": {"%": 0.01},
}
_OFFSETS = {"°C": 273.15, "°F": 459.67 * 5 / 9}
RATIOS = (
    *("m3/mol", "mol/m3", "kg/m3", "m3/kg", "kg/mol"),
    *("J/mol", "J/kg", "J/(mol K)", "J/(kg K)"),
)

_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴-⁹]+|[ᵃᵇᶜᵈᵉᶠ①-⑳]")  # powers, and footnotes' marks
_PRESSURE = r"(?i)(.*(?:pa|bar|psi|atm|torr|hg|/(?:cm|in)\^?2))[ ,_(]*"
_GAUGE = re.compile(_PRESSURE + r"(?:g|gauge|gage|ü|rel\.?|relative|vac\.?|vacuum)\)?|atü")  # barg
_ABSOLUTE = re.compile(_PRESSURE + r"(?:a|abs\.?|absolute)\)?")  # bara, kPa abs
_SCALED = re.compile(r"[x×*]? ?(?:10\^|10(?=-)|1[eE])([+-]?\d{1,2})[ *·×]*(\D.*)")  # 10^5 Pa
# deg C, oC, ⁰C, C°; a wrong code page turns the sign into any other character, as in Â°C.
_DEGREE_SIGN = re.compile(
    r"(?i)^(?:(?:deg(?:rees?)?|grad(?:os)?)[ ._]*"
    r"|(?:[^ -~]{1,2}|\^?o|\^0) ?(?=[CFR]$)|\^[o0](?=K$))"
    r"|(?<=^[CFK]) ?(?:°|\^?o|\^0)$"
)
_TIMES = " .·⋅∙•*"
_INVERSE = rf"([^\d/{_TIMES}-]+) ?-([123])"  # mol-1
_INVERSES = re.compile(rf"(?:[{_TIMES}]*{_INVERSE})+")  # ·K-1·mol-1
# The degree in a heat capacity's denominator: first, as in "K mol", or last, as in "g °C".
_PER_DEGREE = re.compile(
    rf"^(?:°|deg ?)?(?P<first>[KCFR]|deg(?! ?[KCFR]))[/{_TIMES}-]+"
    rf"|[/{_TIMES}-]*(?:°|deg ?|o)?(?P<last>[KkCFR]|deg|kelvin)$"
)
_RUSSIAN_WORDS = {"ртст": "Hg", "Дж": "J", "моль": "mol", "кал": "cal", "кгс": "kgf", "гПа": "hPa"}
_RUSSIAN_LETTERS = str.maketrans("абгдклмнопрстАБГДКЛМНОПРСТ", "abgdklmnoprctABGDKLMNOPRCT")


@dataclass(frozen=True)
class Unit:
    """value in SI = factor × value + offset. `si` is '?' for a unit of nothing that we read."""

    text: str
    si: str
    factor: float = 1.0
    offset: float = 0.0


_EVERYDAY = {
    spelling: Unit(label := names.split()[0], si, size, _OFFSETS.get(label, 0.0))
    for si, sizes in _SIZES.items()
    for names, size in sizes.items()
    for spelling in names.split()
}
# Only its case tells mPa from MPa.
_ANY_CASE = {name.lower(): unit for name, unit in _EVERYDAY.items() if name.lower() != "mpa"}

# Words that one reader takes one way and the next another, with what each could be.
_SEVERAL_MEANINGS = {
    r"(?i)^mpa$": ("MPa", "mPa"),
    r"(?i)(?<![a-z_])tons?(?![a-z_])": ("t", "short_ton", "long_ton"),
}
_IMPERIAL = re.compile(r"(?i)(?<![a-z])(?:btu|lb[ms]?|ft|cuft|gal)(?![a-z])")
_MOLE = re.compile(r"(?i)(?<![a-z])mole?(?![a-z])")
_NAMED_MOLE = re.compile(rf"(?i)(?:lb|g|k)[{_TIMES}_-]+mol(?!e?\^?-)")  # lb-mol, but not lb mol-1


def plain(text: str) -> str:
    """Text with ordinary signs, digits and spaces in place of typographic ones: 10³ is 10^3."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", text.replace("˚", "°")))
        text = re.sub("[\u200b\ufeff]", "", re.sub("[−–—‐]", "-", text)).replace("∆", "Δ")
    return " ".join(text.split())


def is_gauge(text: str) -> bool:
    return bool(_GAUGE.fullmatch(plain(text)))


def readings(text: str) -> tuple[str, ...]:
    """What a unit could each be, if people read it in more than one way."""
    if (text := plain(text)) in _EVERYDAY:
        return ()
    for word, meanings in _SEVERAL_MEANINGS.items():
        if re.search(word, text):
            return tuple(re.sub(word, meaning, text) for meaning in meanings)
    # To an engineer who counts in pounds, Btu/mol may be per pound-mole.
    if _IMPERIAL.search(text) and _MOLE.search(text) and not _NAMED_MOLE.search(text):
        return _MOLE.sub("lbmol", text), _MOLE.sub("gmol", text)
    return ()


@lru_cache(maxsize=4096)
def everyday_unit(text: str) -> Unit | None:
    """A unit from the table, a ratio of such, or either times a power of ten."""
    text = _in_latin(plain(text))
    if match := _SCALED.fullmatch(text):
        unit = everyday_unit(match[2])
        if unit is None or unit.offset:
            return None
        return Unit(f"1e{match[1]} {unit.text}", unit.si, unit.factor * 10.0 ** int(match[1]))
    if match := _ABSOLUTE.fullmatch(text):
        text = match[1]
    if text in ("of", "or"):  # not oF and oR
        return None
    bare = re.sub(r"\^|\*\*|[(){}]", "", _DEGREE_SIGN.sub("", text))
    bare = _with_slash(re.sub(r"[ _]per[ _]|_(?=[^hH])", "/", bare))  # kg_m3, but mm_Hg
    unit = _tabled(bare) or _ratio(bare)
    return None if unit is None or readings(text) else unit


def _in_latin(text: str) -> str:
    """кПа as kPa, and мм рт. ст. as mm Hg."""
    if text.isascii() or text in ("с", "Р", "р"):  # seconds and a pressure, not °C and °R
        return text
    text = re.sub(r"(?i)рт[. ]*ст\.?", "ртст", text)
    for russian, latin in _RUSSIAN_WORDS.items():
        text = re.sub(russian, latin, text, flags=re.IGNORECASE)
    latin = text.translate(_RUSSIAN_LETTERS)
    return text if re.search("[а-яА-Я]", latin) else latin


def _tabled(text: str) -> Unit | None:
    text = re.sub(rf"[ _]|(?<=[a-z])[{_TIMES}-](?=mol)", "", text)  # mm Hg, lb-mol
    return _EVERYDAY.get(text) or _ANY_CASE.get(text.lower())


def _with_slash(text: str) -> str:
    """'kg m-3' as 'kg/m3', and 'JK-1mol-1' as 'J/K/mol'."""
    if "-" not in text or "/" in text:
        return text
    for cut in range(1, len(text)):
        if _tabled(text[:cut]) and _INVERSES.fullmatch(text, cut):
            below = [name + power.strip("1") for name, power in re.findall(_INVERSE, text[cut:])]
            quotient = "/".join([text[:cut], *below])
            if _tabled(quotient) or all(map(_tabled, below)):
                return quotient
    return text


def _ratio(text: str) -> Unit | None:
    """All after the first slash divides: to the field, J/mol K is J/(mol K)."""
    first, _, rest = text.partition("/")
    if not (above := _tabled(first)):
        return None
    per_degree = _PER_DEGREE.search(rest.strip()) if above.si == "J" else None
    if per_degree and not per_degree["first"] and _tabled(rest):
        per_degree = None  # CAL/GR
    if per_degree and (below := _tabled(_PER_DEGREE.sub("", rest.strip(), count=1))):
        degree = _tabled(per_degree["first"] or per_degree["last"]) or _EVERYDAY["K"]
        unit = Unit(
            f"{above.text}/({below.text} {degree.text})",
            f"{above.si}/({below.si} K)",
            above.factor / below.factor / degree.factor,
        )
    elif below := _tabled(rest):
        factor = above.factor / below.factor
        unit = Unit(f"{above.text}/{below.text}", f"{above.si}/{below.si}", factor)
    else:
        return None
    return unit if unit.si in RATIOS else None
