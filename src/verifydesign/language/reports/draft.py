"""The wording of a spec that is drafted from a document."""

from verifydesign.language.phrase import Phrase

HEAD = Phrase(
    "Drafted from {document}. Edit it freely.\n"
    "The formulas are the document's own. `check` shows whether the document follows them,\n"
    "not whether they are the right ones. For that, give a calc a rule from `rules list`.\n"
    "A line of the document that could not be resolved is a comment at its place.",
    "Чернетка за документом {document}. Її можна вільно редагувати.\n"
    "Формули взято з самого документа. `check` покаже, чи документ їх дотримується,\n"
    "але не чи вони правильні. Для цього задайте розрахунку правило з `rules list`.\n"
    "Рядок документа, який не вдалося розібрати, залишено коментарем на його місці.",
)
NOTE = Phrase(
    "The formulas are the document's own, and so are not vouched for.",
    "Формули взято з самого документа, тож їхню правильність не підтверджено.",
)
LEFT_OUT = Phrase(
    "Lines of the document that are not recomputed here: {count}.",
    "Рядків документа, які тут не перераховано: {count}.",
)
UNRESOLVED = Phrase("{at}: {text}  ({why})", "{at}: {text}  ({why})")
IN_DOUBT = Phrase(
    "{at}: `audit` is not sure of this slip. Read the line before you sign: {message}",
    "{at}: `audit` не певен цієї помилки. Перш ніж підписувати, прочитайте рядок: {message}",
)
NOT_WRITABLE = Phrase("a spec cannot hold it: {fault}", "у специфікації це не записати: {fault}")
READ_OTHERWISE = Phrase(
    "a spec would read it differently from `audit`",
    "специфікація прочитала б це інакше, ніж `audit`",
)
RESTS_ON_LEFT_OUT = Phrase(
    "it needs a value that is left out", "для цього потрібне значення, якого тут немає"
)
OTHER_SLIPS = Phrase(
    "Slips in lines that have no formula here; each step is what the line's numbers give",
    "Помилки в рядках, формул яких тут немає; кожен крок — те, що дають числа рядка",
)
DONE = Phrase(
    "Wrote {file} (calcs: {calcs}; results: {results}; checks: {checks}; lines left as comments: "
    "{comments}). Next: verifydesign check {file}",
    "Записано {file} (розрахунків: {calcs}; результатів: {results}; перевірок: {checks}; рядків у "
    "коментарях: {comments}). Далі: verifydesign check {file}",
)
