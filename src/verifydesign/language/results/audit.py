"""What an audit says of a document's chains."""

from verifydesign.language.phrase import Phrase
from verifydesign.language.reports.report import VERDICTS

AGREES = Phrase("the two sides agree", "обидві частини збігаються")
AGREES_IN_UNIT = Phrase(
    "agrees after the change of unit that the printed unit explains",
    "збігається після переходу до надрукованої одиниці",
)
AGREES_IN_DECLARED_UNITS = Phrase(
    "agrees in the units that the document gives its operands",
    "збігається в одиницях, у яких документ подає операнди",
)
AGREES_WITH_BRACKETS = Phrase(
    "agrees once the brackets that a one-line formula leaves out are supplied",
    "збігається, якщо додати дужки, пропущені в однорядковому записі",
)
AGREES_IN_ANOTHER_BASE = Phrase(
    "the sides agree in binary or hexadecimal",
    "частини збігаються у двійковій або шістнадцятковій системі",
)
AGREES_WITHIN_ROUNDING = Phrase(
    "agrees within the rounding of its operands", "збігається в межах округлення операндів"
)
STANDARD_SIZE = Phrase("rounded to a standard size", "округлено до стандартного розміру")
ROUND_FIGURE = Phrase("rounded to a round figure", "округлено до круглого числа")
ADOPTED = Phrase("a rounder value is adopted", "прийнято округлене значення")
HOLDS = Phrase("the inequality holds", "нерівність виконується")

WRONG_RESULT = Phrase(
    "the numbers give {computed}{unit}, not {stated}",
    "підставлені числа дають {computed}{unit}, а не {stated}",
)
RANGE = Phrase("{low}…{high}", "{low}…{high}")
POLAR = Phrase("{modulus}∠{angle}°", "{modulus}∠{angle}°")
RECTANGULAR = Phrase("{real} {sign} j{imaginary}", "{real} {sign} j{imaginary}")
WRONG_CONVERSION = Phrase(
    "{side} is {computed}{unit}, not {stated}", "{side} — це {computed}{unit}, а не {stated}"
)
SIDES_DIFFER = Phrase(
    "the numbers give {computed}, but the next step, {side}, gives {stated}",
    "підставлені числа дають {computed}, а наступний крок, {side}, дає {stated}",
)
FALSE_INEQUALITY = Phrase(
    "{left} {sign} {right} is false", "нерівність {left} {sign} {right} не виконується"
)

# By the value of `audit.result.Reason`.
REASONS = {
    "no_working": Phrase("no numbers are substituted", "числа не підставлено"),
    "symbol": Phrase("a symbol is left among the numbers", "серед чисел залишився символ"),
    "notation": Phrase("the notation could not be read", "запис не вдалося прочитати"),
    "too_complex": Phrase("too long or too deeply nested", "задовгий або надто вкладений вираз"),
    "no_value": Phrase("the numbers have no value", "вираз не має значення"),
    "units": Phrase("the units leave it in doubt", "одиниці не дають певності"),
    "ambiguous": Phrase("it can be read in more than one way", "запис можна прочитати по-різному"),
    "admitted": Phrase(
        "the text itself says that the condition is not met",
        "у тексті вже сказано, що умова не виконується",
    ),
}
NO_VALUE = Phrase("the numbers have no value: {why}", "вираз не має значення: {why}")
ADMITTED = REASONS["admitted"]
UNCERTAIN_EXTENT = Phrase(
    "the sides differ, but it is not certain where a number or the formula begins and ends",
    "частини різняться, але незрозуміло, де починається й закінчується число або формула",
)
LOST_EXPONENT = Phrase(
    "agrees only if an exponent or a product sign was lost in copying",
    "збігається, лише якщо під час копіювання втрачено показник степеня чи знак множення",
)
LOST_PRODUCT_SIGN = Phrase(
    "the result is right, but a product sign is missing or misprinted",
    "результат правильний, але знак множення пропущено або надруковано хибно",
)
LOST_EXPONENT_SIGN = Phrase(
    "the result follows if a power of ten has the other sign",
    "результат виходить, якщо змінити знак показника степеня десяти",
)
POINT_OR_PRODUCT = Phrase(
    "the sides differ, but a point in a number may be a product sign",
    "частини різняться, але крапка в числі може бути знаком множення",
)
EXPONENT_IN_DOUBT = Phrase(
    "the sides differ, but a number such as 103 may be a power of ten",
    "частини різняться, але число на зразок 103 може бути степенем десяти",
)
NO_RESULT = Phrase(
    "no result was found after the numbers", "після підставлених чисел не знайдено результату"
)
UNKNOWN_UNIT = Phrase(
    "the sides differ, but the result's unit is not known",
    "частини різняться, але одиниця результату невідома",
)
LETTER_OR_UNIT = Phrase(
    "a letter among the numbers may be a symbol or a unit",
    "літера серед чисел може бути символом або одиницею",
)
RUNS_ON = Phrase(
    "the equals sign seems to lead on to the next step rather than to join equal sides",
    "знак рівності, схоже, веде до наступного кроку, а не з’єднує рівні частини",
)
UNITS_DO_NOT_FIT = Phrase(
    "the sides differ, and their units do not show how to compare them",
    "частини різняться, а з одиниць не видно, як їх порівнювати",
)
UNSTATED_UNIT_CHANGE = Phrase(
    "the sides differ by a factor of {factor}, which may be an unstated change of unit",
    "частини різняться в {factor} разів; це може бути незазначена зміна одиниці",
)
IN_DECIBELS = Phrase(
    "the sides agree only if the result is in decibels",
    "частини збігаються, лише якщо результат подано в децибелах",
)
UNSIGNED = Phrase(
    "only the sign differs, and a deviation or a magnitude is often given without it",
    "різниться лише знак, а відхилення чи модуль часто подають без знака",
)
OTHER_QUADRANT = Phrase(
    "the angle lies in another quadrant or turn, which the geometry may call for",
    "кут лежить в іншій чверті чи на іншому оберті, чого може вимагати геометрія",
)

MAY_BE_MISREAD = Phrase(
    "{message}; but the line may have been misread: {doubt}",
    "{message}; проте рядок, можливо, прочитано хибно: {doubt}",
)
RESULT_APART = Phrase(
    "its result stands in another line or cell", "результат стоїть в іншому рядку чи комірці"
)
CUT_FROM_TEXT = Phrase(
    "the text before the numbers may belong to them",
    "текст перед числами може бути частиною виразу",
)
NO_PLAIN_RESULT = Phrase(
    "the right side is an expression, not a result", "праворуч стоїть вираз, а не результат"
)
SEVERAL_LINES = Phrase("it was joined from several lines", "його складено з кількох рядків")
REBUILT = Phrase(
    "it was rebuilt from the characters of a PDF", "його відновлено з окремих символів PDF"
)
RARE_NOTATION = Phrase(
    "its notation may have another meaning", "позначення в ньому можуть мати інший зміст"
)
ONLY_COMPARED = Phrase(
    "the sign may only compare two values", "знак може лише порівнювати два значення"
)
READING_CHOSEN = Phrase(
    "this number comes from a guess at its brackets or units",
    "це число отримано за припущення про дужки чи одиниці",
)
SEVERAL_READINGS = REASONS["ambiguous"]
UNITS_LEFT_OPEN = Phrase(
    "its units do not show how to compare the sides", "з одиниць не видно, як порівнювати частини"
)

WITH_CAUSE = Phrase("{message}; {cause}", "{message}; {cause}")
IN_CHAIN = Phrase("{message} (chain: {chain})", "{message} (запис: {chain})")
AT = Phrase("{place}: {message}", "{place}: {message}")
COMMENT = Phrase("Please check: {message}.", "Перевірте: {message}.")
COMMENT_CAUSE = Phrase("Likely cause: {cause}.", "Імовірна причина: {cause}.")

CHAIN = Phrase("chain", "запис")
SKIPPED = Phrase("skipped", "пропущено")
# By the value of `documents.content.Numbering`.
POSITIONS = {
    "line": Phrase("line {number}", "рядок {number}"),
    "paragraph": Phrase("paragraph {number}", "абзац {number}"),
    "page": Phrase("page {number}", "сторінка {number}"),
    "cell": Phrase("cell {number}", "комірка {number}"),
}
# By the value of `audit.result.Outcome`.
OUTCOMES = VERDICTS | {"incomplete": Phrase("INCOMPLETE", "НЕПОВНА ПЕРЕВІРКА")}
UNUSABLE = Phrase("UNUSABLE", "НЕ ПРОЧИТАНО")
PERCENT = Phrase("{percent} %", "{percent} %")
MOSTLY_UNCHECKED = Phrase(
    "The audit is incomplete: more was left unchecked than was checked.",
    "Перевірка неповна: неперевіреного більше, ніж перевіреного.",
)
SLIPS_IN_DOUBT = Phrase(
    "Slips in doubt: {count}. They only warn, but each may be an error: check them by hand.",
    "Помилки під сумнівом: {count}. Це лише застереження, але кожне може бути помилкою: "
    "перевірте їх вручну.",
)
COUNTS = Phrase(
    "chains checked: {checked}; with slips: {slips}; skipped: {skipped}; "
    "share checked: {percent} %",
    "перевірено обчислень: {checked}; з помилками: {slips}; пропущено: {skipped}; "
    "частка перевіреного: {percent} %",
)
NOTHING_CHECKED = Phrase(
    "Nothing could be checked: no formula with its numbers put in and a result was read.",
    "Нічого не перевірено: не прочитано жодної формули з підставленими числами й результатом.",
)
NOT_CHECKED = Phrase("not checked:", "не перевірено:")
NOT_CHECKED_HINT = Phrase(
    "not checked (--show-skipped lists the chains):",
    "не перевірено (перелік дає --show-skipped):",
)
COUNTED = Phrase("{count} × {what}", "{count} × {what}")
PICTURES = Phrase("a picture that may be an equation", "зображення, що може бути формулою")
OBJECTS = Phrase(
    "an equation that could not be read; check it by hand",
    "формула, яку не вдалося прочитати; перевірте її вручну",
)
UNREAD_FILE = Phrase(
    "the included file {name}: it is missing, outside the document's folder, or includes itself",
    "долучений файл {name}: його немає, він поза текою документа або долучає сам себе",
)
SLIPS = Phrase("slips", "помилки")
OVERVIEW = (
    Phrase("document", "документ"),
    Phrase("checked", "перевірено"),
    SLIPS,
    SKIPPED,
    Phrase("pictures, objects", "зображення, об’єкти"),
    Phrase("share checked", "частка перевіреного"),
    Phrase("verdict", "висновок"),
)

REVIEW = Phrase("Review of the arithmetic", "Перевірка обчислень")
ALL_DOCUMENTS = Phrase("All documents", "Усі документи")
SLIPS_FOUND = Phrase(
    "Some printed results do not follow from their numbers.",
    "Деякі наведені результати не випливають із підставлених чисел.",
)
NO_SLIPS = Phrase(
    "Every result that was checked follows from its numbers.",
    "Усі перевірені результати випливають із підставлених чисел.",
)
FINDING = Phrase("finding", "зауваження")
NOT_READ = Phrase("not checked", "не перевірено")
NOT_CHECKED_HEAD = Phrase("Not checked", "Не перевірено")
CHAIN_HEAD = Phrase("Chain", "Запис")
SKIPPED_CHAINS = Phrase("Skipped chains", "Пропущені записи")
WHY_SKIPPED = Phrase("Why it was skipped", "Чому пропущено")
DOCUMENT_TALLY = Phrase(
    "{total} documents: {passed} pass, {failed} fail",
    "Документів: {total}; відповідає: {passed}, не відповідає: {failed}",
)
LEFT_OUT = Phrase(
    "Documents left out to keep this short: {count}.",
    "Для стислості пропущено документів: {count}.",
)

LIMIT = Phrase(
    "An audit holds a document to its own formulas, values and units. A formula that is wrong in "
    "itself, or a check that is missing, takes a spec and `verifydesign check` to catch.",
    "Аудит звіряє документ з його власними формулами, значеннями й одиницями. Хибну формулу чи "
    "пропущену перевірку виявляє тільки специфікація й `verifydesign check`.",
)
