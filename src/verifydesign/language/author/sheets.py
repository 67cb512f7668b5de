"""What is wrong with a sheet of cases."""

from verifydesign.language.phrase import Phrase

CELL = Phrase("row {row}, column {column}", "рядок {row}, стовпець {column}")
HEADED_CELL = Phrase(
    "row {row}, column {column} (`{head}`)", "рядок {row}, стовпець {column} (`{head}`)"
)
NOT_A_SHEET = Phrase(
    "`cases` names `{name}`, which is no .csv or .xlsx file",
    "`cases` називає `{name}`, а це не файл .csv чи .xlsx",
)
NAME_A_SHEET = Phrase(
    "save the sheet as CSV or XLSX, or write the cases here by name",
    "збережіть таблицю як CSV чи XLSX або запишіть випадки тут за назвами",
)
NO_HEADER = Phrase(
    "`{name}` has no header row that names an input of this calc",
    "у `{name}` немає рядка заголовків, який називав би вихідну величину цього розрахунку",
)
WRITE_HEADER = Phrase(
    "put the case's name in the first column, and head the others with any of: {inputs}",
    "у першому стовпці дайте назву випадку, а решту назвіть так: {inputs}",
)
NO_CASES = Phrase("`{name}` has no row below its header", "у `{name}` немає рядків під заголовком")
ADD_ROWS = Phrase("add a row for each case", "додайте по рядку на кожен випадок")
TOO_LARGE = Phrase(
    "`{name}` is too large: a sheet may have {cases} cases, {columns} columns and {cells} cells",
    "`{name}` завелика: таблиця може мати {cases} випадків, {columns} стовпців і {cells} клітинок",
)
DAMAGED = Phrase(
    "`{name}` cannot be read as a sheet: it is damaged, encrypted or of another kind",
    "`{name}` не вдалося прочитати як таблицю: файл пошкоджено, зашифровано або він іншого типу",
)
SAVE_AGAIN = Phrase("save it again as CSV or XLSX", "збережіть його знову як CSV чи XLSX")
BAD_QUOTES = Phrase(
    "`{name}`, row {row}: a quotation mark is not closed where its cell ends",
    "`{name}`, рядок {row}: лапки не закрито там, де закінчується клітинка",
)
DOUBLE_QUOTES = Phrase(
    'close it, and write a mark within a quoted cell twice: ""',
    'закрийте їх, а лапки всередині клітинки подвойте: ""',
)
SEVERAL_TABS = Phrase(
    "`{name}` has several sheets of cases: {tabs}", "у `{name}` кілька аркушів із випадками: {tabs}"
)
NO_SUCH_TAB = Phrase("`{name}` has no sheet `{tab}`", "у `{name}` немає аркуша `{tab}`")
NAME_THE_TAB = Phrase("choose one, as in `{example}`", "оберіть один, як-от `{example}`")
NO_NAME_COLUMN = Phrase(
    "the first column holds an input, not the cases' names",
    "у першому стовпці вихідна величина, а не назви випадків",
)
ADD_NAME_COLUMN = Phrase("add a column of names before it", "додайте перед ним стовпець назв")
COLUMN_TWICE = Phrase("`{name}` already has column {column}", "`{name}` уже є в стовпці {column}")
REMOVE_ONE = Phrase("remove one of the two", "вилучіть один із двох")
NO_HEAD = Phrase("this value has no header above it", "над цим значенням немає заголовка")
HEAD_OR_QUOTE = Phrase(
    'head the column; if this is part of a number such as 7,5, write 7.5 or "7,5"',
    'назвіть стовпець; якщо це частина числа на зразок 7,5, напишіть 7.5 або "7,5"',
)
NO_CASE_NAME = Phrase("the case has no name", "випадок не має назви")
CASE_TWICE = Phrase("the case `{name}` is in row {row} too", "випадок `{name}` уже є в рядку {row}")
NAME_IT = Phrase("give each case a name of its own", "дайте кожному випадку власну назву")
FILL_OR_SHARE = Phrase(
    "fill the cell in, or put a value for all empty cells under the calc's `given`",
    "заповніть клітинку або задайте значення для всіх порожніх клітинок у `given` розрахунку",
)
NO_UNIT = Phrase("the numbers of `{name}` have no unit", "числа `{name}` не мають одиниці")
PUT_UNIT_IN_HEADER = Phrase(
    "head the column `{name} [{unit}]`, or write the unit in each cell",
    "назвіть стовпець `{name} [{unit}]` або напишіть одиницю в кожній клітинці",
)
IS_A_DATE = Phrase(
    "the spreadsheet has made a date or a time of this cell",
    "електронна таблиця перетворила цю клітинку на дату або час",
)
FORMAT_AS_NUMBER = Phrase(
    "format the cell as a number, and type the value again",
    "задайте клітинці числовий формат і введіть значення знову",
)
NOT_CALCULATED = Phrase(
    "this cell's formula was saved without its result",
    "формулу цієї клітинки збережено без результату",
)
OPEN_AND_SAVE = Phrase(
    "open the workbook in a spreadsheet program, and save it",
    "відкрийте книгу в редакторі таблиць і збережіть її",
)
MORE_FAULTS = Phrase(
    "faults from here on, not listed: {count}", "помилок далі, яких не наведено: {count}"
)
ONLY_INPUTS = Phrase(
    "a sheet gives only inputs",
    "таблиця задає лише вихідні дані",
)
IN_LINE = Phrase("`{name}`, line {line}: {fault}", "`{name}`, рядок {line}: {fault}")
POINT_IN_DOUBT = Phrase(
    "among decimal commas, the point of `{text}` may part the thousands",
    "серед десяткових ком крапка в `{text}` може відділяти тисячі",
)
WRITE_EITHER = Phrase(
    "write `{whole}` or `{fraction}`, or set `decimal: point` if the sheet has no commas",
    "напишіть `{whole}` чи `{fraction}` або, якщо в таблиці немає ком, задайте `decimal: point`",
)
OR_SKIP_COLUMN = Phrase(
    "{advice}; to leave a column unread, start its head with `#`",
    "{advice}; щоб стовпець не читався, почніть його заголовок із `#`",
)
TOTALS_AS_CASE = Phrase(
    "`{name}` ({cell}) looks like a row of totals, but it is checked as one more case;"
    " remove the row, or rename it if it is a real case",
    "`{name}` ({cell}) схоже на рядок підсумків, але його перевірено як ще один випадок;"
    " вилучіть цей рядок або перейменуйте його, якщо це справжній випадок",
)
