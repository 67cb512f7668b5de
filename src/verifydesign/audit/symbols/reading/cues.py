"""The words that say what a value is: one that is adopted, or one that sums up."""

import re

_ADOPTS = re.compile(
    r"при[йїи]?[мн](?!іщ|ер|ітк|еч|ен|цип|іра)[аеяіиoоm]|прий?m|[вo]и?ы?бира|выбер|вибер|обира|обер[еі]м|округл|назнач|признач"
    r"|берем|беремо|візьм|возьм|остаточн|окончательн|стандартн"
    r"|\b(?:take|taking|taken|adopt|choos|chosen|select|round|use\b|say\b|standard)"
    r"|wähl|gerundet|festgel|przyj[męe]|dobr|dobier|zaokr|chọn",
    re.IGNORECASE,
)
_SUMS_UP = re.compile(
    r"висновк|висновок|вывод|заключени|підсум|итог|результат|остаточн|окончательн|\bотже\b"
    r"|\bитак\b|таким (?:чином|образом)|отриман|получен|розрахован|рассчитан|зведен|сводн"
    r"|conclu|summar|result|\bfinal|obtained|calculated|computed|\bfound\b"
    r"|zusammenfass|ergebnis|fazit|berechnet|wniosk|podsumow|wynik",
    re.IGNORECASE,
)
_CONCLUDES = re.compile(
    r"висновок|вывод|\bотже\b|\bитак\b|таким (?:чином|образом)|відповідь|\bответ\b|conclusion"
    r"|in summary|\banswer\b|fazit|ergebnis|wniosek|odpowiedź",
    re.IGNORECASE,
)
_GIVES_DATA = re.compile(
    r"(?:вихідн|початков|вхідн|исходн|начальн|входн)\w+ дан|\bдано\b|(?:техніч|техническ)\w+ за[вд]"
    r"|\bgiven\b|(?:input|initial|design) (?:data|param)|gegeben|ausgangsdaten|\bdane\b|\bdatos\b",
    re.IGNORECASE,
)
LEGEND_WORDS = "де|где|тут|здесь|where|with|mit|wobei|gdzie"
_LEGEND = re.compile(
    rf"(?:^\W*|[,;0-9)]\s*\w{{0,6}}\W*\s)(?:{LEGEND_WORDS})\b", re.IGNORECASE | re.MULTILINE
)
_AFFIRMS = re.compile(
    r"виконує|виконан|выполня|выполнен|забезпеч|обеспеч"
    r"|\bholds|satisfied|\bis met|erfüllt|spełnion",
    re.IGNORECASE,
)
_ALLOWABLE = re.compile(r"\[.*|.*_.*(?:adm|all|zul|perm|доп|dop|req|erf).*", re.IGNORECASE)
_SUPPOSES = re.compile(
    r"\b(?:if|when|for|at|suppose|let|assum\w*|wenn|falls|für|bei|dla|jeśli|gdy"
    r"|при|для|если|якщо|коли|когда|нехай|пусть)\W*$",
    re.IGNORECASE,
)
_REQUIRES = re.compile(
    r"потрібн|необхідн|задан|требу[ею]м|необходим|потребн|допуст|допуска|перевищ|превыш|не мен[еьш]"
    r"|\b(?:выше|ниже|більш|больш|вищ|above|below|target)"
    r"|requir|exceed|allowable|permissible|at least|erforderl|gefordert|zulässig|wymagan|dopuszcz",
    re.IGNORECASE,
)
_LIKEWISE = re.compile(r"аналог[иі]чн|similarly|likewise|same way|\banalog", re.IGNORECASE)
_OBSERVES = re.compile(
    r"симул|моделю|моделир|вимір|измер|експеримент|эксперимент|випроб|испыт|осцил|графі?и?к|рис\."
    r"|simul|measur|experiment|\btest|\bFE[AM]\b|ansys|\bfig|gemessen|messung|versuch|pomiar|symul",
    re.IGNORECASE,
)
_SHARES = re.compile(
    r"\b(?:кожн|кожен|кажд|половин|дв(?:а|і|е|ох|ома|ух|умя)\b|подво|удво|вдво|вдвічі|порівну|поровну"
    r"|each\b|half|halv|two\b|twice|doubl|shared|both\b|zwei\b|beide|jede|hälfte|doppel"
    r"|każd|połow|dw(?:a|ie|óch|oma)\b)",
    re.IGNORECASE,
)
_CHANGES = re.compile(
    r"збільш|зменш|увелич|уменьш|уточн|перерах|пересч|замін|замен|не врахов|не учит|нехту|пренебр"
    r"|(?:робоч|рабоч)\w+ (?:довж|длин)|(?:effective|working) length|tragende"
    r"|długość (?:czynn|roboc)"
    r"|increas|reduc(?:e|ing)\b|instead|neglect|ignor|after round|revis"
    r"|erhöh|verringer|zuschlag|abzüglich|vernachl|zwiększ|zmniejsz|pomij|pomin",
    re.IGNORECASE,
)
_REFERENCE = re.compile(
    r"\[[^\]]{0,40}\]|\([0-9.]{1,9}\)|^\W*[0-9][0-9.]*|\b(?:табл|рис|формул|стор|стр|розд|разд|с\.|п\."
    r"|гост|дсту|tab|fig|eq|sec|abb|bild|rys|wz|din|iso)[^\W\d]*\.?\s*№?\s*[0-9][0-9.–-]*",
    re.IGNORECASE,
)
_LONE_NUMBER = re.compile(r"(?:^|\s)[0-9]+(?:[.,][0-9]+)?(?![\w-])")


def adopts(words: str) -> bool:
    """Whether the words choose the value that follows them.

    >>> adopts("Приймаємо"), adopts("we take"), adopts("where"), adopts("Розміри приміщення")
    (True, True, False, False)
    """
    return bool(_ADOPTS.search(words))


def sums_up(words: str) -> bool:
    """Whether the words introduce results that were worked out before.

    >>> sums_up("Висновки"), sums_up("Table 3. Results"), sums_up("Input data")
    (True, True, False)
    """
    return bool(_SUMS_UP.search(words))


def gives_data(heading: str) -> bool:
    """Whether a section holds the data from which the others start.

    >>> gives_data("Вихідні дані"), gives_data("Input data"), gives_data("The input shaft")
    (True, True, False)
    """
    return bool(_GIVES_DATA.search(heading))


def concludes(words: str) -> bool:
    """Whether the words draw a conclusion, which brings in no new value."""
    return bool(_CONCLUDES.search(words))


def requires(words: str) -> bool:
    """Whether the value after the words is a requirement or a limit, and no result.

    >>> requires("it exceeds the required life"), requires("the life is")
    (True, False)
    """
    return bool(_REQUIRES.search(words))


def repeats_method(words: str) -> bool:
    """Whether the words say that another part is worked out in the same way."""
    return bool(_LIKEWISE.search(words))


def observes(words: str) -> bool:
    """Whether the words speak of values that were measured, simulated or read off a figure.

    >>> observes("The simulation gives"), observes("The calculation gives")
    (True, False)
    """
    return bool(_OBSERVES.search(words))


def halves_or_doubles(words: str) -> bool:
    """Whether the words give a reason to take a value twice, or half of it.

    >>> halves_or_doubles("The load is shared by two beams"), halves_or_doubles("The moment is")
    (True, False)
    """
    return bool(_SHARES.search(words))


def may_change_a_value(text: str) -> bool:
    """Whether a paragraph speaks of a change, or brings in a number with no symbol.

    >>> [may_change_a_value(x) for x in ("It is 5 mm wider", "We neglect it", "See table 5")]
    [True, True, False]
    """
    has_number = "=" not in text and _LONE_NUMBER.search(_REFERENCE.sub("", text))
    return bool(has_number or _CHANGES.search(text))


def opens_legend(text: str) -> bool:
    """Whether a legend begins in the text: at its start, or just after a formula.

    >>> [opens_legend(text) for text in ("де k = 2", "F = k·x = 6 N, where k = 2", "Go with k")]
    [True, True, False]
    """
    return bool(_LEGEND.search(text[:2000]))


def affirms(words: str) -> bool:
    """Whether the words say that a condition is met."""
    return bool(_AFFIRMS.search(words))


def allows_excess(words: str) -> bool:
    """Whether the words go on to weigh an overload, as "Δσ = 3 %" does."""
    return "%" in words


def is_allowable(symbol: str) -> bool:
    """Whether the symbol names a limit that a design must keep to.

    >>> [is_allowable(symbol) for symbol in ("[σ]", "τ_zul", "e")]
    [True, True, False]
    """
    return bool(_ALLOWABLE.fullmatch(symbol))


def supposes(words: str) -> bool:
    """Whether the value or condition after the words is only a case: "for z = 17"."""
    return bool(_SUPPOSES.search(words))
