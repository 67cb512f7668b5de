"""What an audit says after following a document's symbols."""

from verifydesign.language.phrase import Phrase

OTHER_OPERAND = Phrase(
    "{used} is put in for {symbol}, but {place} gives {symbol} = {declared}",
    "замість {symbol} підставлено {used}, але {place} дає {symbol} = {declared}",
)
REPLACED_OPERAND = Phrase(
    "{used} is put in for {symbol}, but {place} adopts {symbol} = {declared}",
    "замість {symbol} підставлено {used}, але {place} встановлює {symbol} = {declared}",
)
WRONG_RESULT = Phrase(
    "the formula gives {computed}, not {stated}, with {operands}",
    "формула дає {computed}, а не {stated}, якщо {operands}",
)
WRONG_UNIT = Phrase(
    "in the units of its operands it is {computed}, not {stated}: {operands}",
    "в одиницях операндів виходить {computed}, а не {stated}: {operands}",
)
OTHER_WORKING = Phrase(
    "the working is not its formula, {formula}, which gives {computed} with {operands}",
    "підстановка не відповідає формулі {formula}, яка дає {computed}, якщо {operands}",
)
WRONG_SOLUTION = Phrase(
    "{equation} is solved by {symbol} = {computed}, not {stated}",
    "розв’язок рівняння {equation} — {symbol} = {computed}, а не {stated}",
)
RESTATED = Phrase(
    "{symbol} is given here as {stated}, but {place} has {declared}",
    "тут {symbol} = {stated}, але {place} дає {declared}",
)
OPERAND = Phrase("{symbol} = {value}", "{symbol} = {value}")
OPERAND_AT = Phrase("{symbol} = {value} ({place})", "{symbol} = {value} ({place})")
BOTH = Phrase("{first}; {second}", "{first}; {second}")

CONVERTED_WRONGLY = Phrase(
    "{symbol} = {declared} was put in as {used}", "{symbol} = {declared} підставлено як {used}"
)
RESULT_IS_RIGHT = Phrase(
    "the result is right, but the working is misprinted: {fault}",
    "результат правильний, але в підстановці описка: {fault}",
)
OTHER_SYMBOL = Phrase(
    "the numbers fit {other} in place of {symbol}, so the formula may be misprinted",
    "числам відповідає {other} замість {symbol}, тож у формулі може бути описка",
)
EXCHANGED = Phrase("the operands have changed places", "операнди поміняно місцями")
MAY_BE_ANOTHER = Phrase(
    "but the author may mean another value of {symbols} here",
    "проте автор міг мати на увазі інше значення {symbols}",
)
MAY_BE_MISREAD = Phrase(
    "but the author may mean the line in another way than it was read",
    "проте автор міг розуміти цей рядок інакше, ніж його прочитано",
)
OTHER_EXPONENT = Phrase(
    "the formula has the exponent {in_formula} where the working has {in_working}",
    "у формулі показник степеня {in_formula}, а в підстановці — {in_working}",
)
OTHER_CONSTANT = Phrase(
    "the formula has the factor {in_formula} where the working has {in_working}",
    "у формулі множник {in_formula}, а в підстановці — {in_working}",
)

AGREES_WITH_VALUES = Phrase(
    "agrees with the values that the document gives its symbols",
    "збігається зі значеннями, які документ надає символам",
)
AGREES_FOR_ANY_VALUE = Phrase(
    "its last two sides agree for any value of their symbols",
    "останні дві частини збігаються за будь-яких значень символів",
)
SOLVES = Phrase("it solves the equation before it", "це розв’язок попереднього рівняння")

# Why a line was left as it is.
NO_VALUE_FOR = Phrase(
    "the document gives no value for {symbols}", "у документі немає значення для {symbols}"
)
UNCERTAIN_VALUE = Phrase(
    "the result differs, but {symbols} may have another value here",
    "результат відрізняється, але {symbols} тут може мати інше значення",
)
UNCERTAIN_UNITS = Phrase(
    "the result differs, but the units of its operands leave it in doubt",
    "результат відрізняється, але одиниці операндів не дають певності",
)
MAY_BE_VECTORS = Phrase(
    "the result differs, but its operands may be vectors or alternating quantities",
    "результат відрізняється, але операнди можуть бути векторами або змінними величинами",
)
UNCERTAIN_FORMULA = Phrase(
    "the formula could not be read with certainty", "формулу не вдалося прочитати напевно"
)
NO_FORMULA = Phrase(
    "its working could not be tied to a formula", "підстановку не вдалося пов’язати з формулою"
)
RANGE = Phrase("its result is a range", "результат — діапазон")
NO_RESULT = Phrase("the formula is never worked out", "за формулою нічого не обчислено")
UNTIED_CONDITION = Phrase(
    "the condition could not be tied to a result", "умову не вдалося пов’язати з результатом"
)

INHERITS = Phrase("it carries on the error of {places}", "сюди перейшла помилка: {places}")
INHERITED_BY = Phrase("it is carried into {places}", "помилка переходить далі: {places}")
SYMBOL_AT = Phrase("{symbol} ({place})", "{symbol} ({place})")
AND_MORE = Phrase("{places} and {count} more", "{places} і ще {count}")
CONSEQUENCE = Phrase("consequence", "наслідок")
REVERSES_A_CONDITION = Phrase(
    "Slips that reverse a condition of the document: {count}. They are listed first.",
    "Помилки, що змінюють висновок про умову в документі: {count}. Їх наведено першими.",
)
REVERSES = Phrase(
    "it reverses {condition} ({place}): corrected, that is {value} against {limit}",
    "це змінює висновок {condition} ({place}): після виправлення маємо {value} проти {limit}",
)
