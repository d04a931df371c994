import subprocess
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Instance, sqrt
from wmms_ref.files.cells import plain_decimal, whole_numbers
from wmms_ref.numbers import parse_number

TEXT = "agent,weight,mop,cook\nZoë,0.7,3,2.5\nBjörn,0.3,0,4\n"
TEAM = Instance(["7/10", "3/10"], [[3, "5/2"], [0, 4]], agents=["Zoë", "Björn"], chores=["mop", "cook"])
CONTINENTAL = TEXT.replace(",", ";").replace(".", ",")

SPELLINGS = {
    "plain": TEXT,
    "tabs": TEXT.replace(",", "\t"),
    "bars": TEXT.replace(",", "|"),
    "semicolons and decimal commas": CONTINENTAL,
    "separator line": "sep=;\n" + CONTINENTAL,
    "quoted decimal comma": TEXT.replace("2.5", '"2,5"'),
    "upper case": TEXT.replace("agent,weight", "AGENT,Weight"),
    "other words": TEXT.replace("agent,weight", "Name,Weight (%)"),
    "spaces": TEXT.replace(",", " ,\u00a0 "),
    "spaces around quotes": TEXT.replace("agent,", ' "agent" ,').replace(",2.5", ', "2.5" '),
    "empty rows and columns": "\n,,\n" + TEXT.replace("\n", ",,\n\n , ,\n"),
    "empty first column": "".join(f",{line}\n" for line in TEXT.splitlines()),
    "title with other separators": "Chores, weights, and costs\nMay, 2026;;;\n" + CONTINENTAL,
    "percentages": TEXT.replace("0.7", "70%").replace("0.3", "30 %"),
    "CRLF": TEXT.replace("\n", "\r\n"),
    "CR": TEXT.replace("\n", "\r"),
    "no last line end": TEXT.rstrip(),
    "names last": "mop,cook,weight,agent\n3,2.5,0.7,Zoë\n0,4,0.3,Björn",
    "weights last": "agent,mop,cook,weight\nZoë,3,2.5,0.7\nBjörn,0,4,0.3",
    "remarks": TEXT.replace("cook", "cook,Notes").replace("2.5", "2.5,away 2 days"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_is_the_same_instance(read, spelling):
    assert read(SPELLINGS[spelling]) == TEAM


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_encoding_is_the_same_instance(read, encoding):
    assert read(TEXT.encode(encoding)) == TEAM


@pytest.mark.parametrize(
    "content",
    [
        TEXT.replace("Zoë", "Zoe").replace("Björn", "Мария").encode("cp1251"),
        TEXT.encode().replace("ö".encode(), b"\xf6"),
    ],
    ids=["Cyrillic code page", "two encodings"],
)
def test_another_encoding_is_not_guessed(refusal, content):
    assert refusal(content) == "line 3 is not UTF-8 text; save the file as UTF-8"


@pytest.mark.parametrize(
    ("cells", "value"),
    [
        (",1.250,1", Fraction(5, 4)),
        (";1,250;2,5", Fraction(5, 4)),
        (";1.250;2.5", Fraction(5, 4)),
        (";0,125;1", Fraction(1, 8)),
        (";1.250,5;1", Fraction(2501, 2)),
        (";1,250.5;1", Fraction(2501, 2)),
        (";1.250.000;1", 1_250_000),
        (";1\u202f250;1", 1250),
        (";1'250;1", 1250),
        (";1,5E+03;1", 1500),
        (",1/2,1", Fraction(1, 2)),
        (",2 1/2,1", Fraction(5, 2)),
        (",25%,0", Fraction(1, 4)),
        (",1 + sqrt(2),1", 1 + sqrt(2)),
    ],
)
def test_a_number_with_one_meaning(read, cells, value):
    separator = cells[0]
    assert read("agent,weight,x,y\nA,1".replace(",", separator) + cells).costs[0][0] == value


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (',"1,250",2.5', "may mark thousands or decimals; write 1250 or 1,25"),
        (',1.125,"2,5"', "write 1125 or 1.1250"),
        (";1,250;1", "ambiguous"),
        (";1.250;1", "ambiguous"),
        (";1.250;2,5", "ambiguous"),
        (",,1", "it is blank; write 0"),
        ("\t\t1", "it is blank; write 0"),
        (",-2,1", "costs are positive here"),
        (",−2,1", "costs are positive here"),
        (",(2),1", "costs are positive here"),
        (",n/a,1", "not a number"),
        (",1 2,1", "not a number"),
        (",1/0,1", "divides by zero"),
        (",30,70%", "among percentages"),
        *(
            (f",{date},1", "looks like a date")
            for date in ["2-Jan", "Jan-02", "01. Feb", "1/2/2026", "2026-01-02", "01.02.2026", "01/02"]
        ),
    ],
)
def test_a_doubtful_number_is_refused_by_its_cell(refusal, cells, cause):
    message = refusal("Title\n\nagent,weight,x,y\nA,1".replace(",", cells[0]) + cells)
    assert message.startswith("cell C4 (cost of 'x' to 'A'): ")
    assert cause in message


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("", "the file is empty"),
        ("A,1,2\nB,1,2", "no header found"),
        ("agent,weight,x", "there is no agent below the header"),
        ("agent,weight,x\nA,0,1", "cell B2 (weight of 'A'): must be positive"),
        ("agent,weight,x\nA,50%,1\nB,50,1", "cell B3 (weight of 'B'): '50' stands among percentages"),
        ("agent,weight,x,y\nA,1,1", "cell D2 (cost of 'y' to 'A'): it is blank"),
        ("agent,weight,x\nA,1,2,5", "cell D2: there is a value, but its column has no name"),
        ("mop,agent,weight,x\n7,A,1,2", "cell A1: a column stands before the agents"),
        ("agent,weight,weight %,x\nA,1,100,2", "cell C1: a second column of weights"),
        ("agent,weight,x\nA,1,2\nA,1,2", "cell A3: the agent 'A' is already named in cell A2"),
        ("agent,weight,x,x\nA,1,2,2", "cell D1: the chore 'x' is already named in cell C1"),
        ("agent,weight,x\n,1,2", "cell A2: the agent's name is blank"),
        ("agent,weight,x\nA,1,2\nTotal,1,3", "cell A3: 'Total' looks like the sum"),
        ("agent,weight,x,SUM\nA,1,2,3", "cell D1: 'SUM' looks like the sum"),
        ("Abe,1,2\nagent,weight,x\nBo,1,2", "row 1 looks like an agent"),
        ('agent,weight,x\n"A,1,2\n"B",1,2', 'row 2: a quote (") is out of place'),
        ("agent,weight,x\n\x1b[2JA,1,2", "cell A2: the name '\\x1b[2JA' holds the control character"),
        ("agent,weight,notes\nA,1,2\nB,1,none", "cell C3 (cost of 'notes' to 'B')"),
        (f"agent,weight{''.join(f',e{j}' for j in range(26))}\nA,1{',1' * 25}", "cell AB2 "),
    ],
)
def test_a_doubtful_table_is_refused(refusal, text, start):
    assert refusal(text).startswith(start)


digits = st.text("0123456789", min_size=1, max_size=30)


@given(digits, digits)
def test_the_quick_readers_agree_with_the_plain_one(left, right):
    assert (
        plain_decimal(f"{left},{right}")
        == plain_decimal(f"{left}.{right}")
        == parse_number(f"{left}.{right}")
    )
    assert whole_numbers([left, right]) == [parse_number(left), parse_number(right)]
    assert [whole_numbers([left, odd]) for odd in ("", "²", "1_0", "-1")] == [None] * 4


def test_a_table_may_have_no_chores(read):
    assert read("agent,weight\nA,1") == Instance([1], [[]], agents=["A"])


def test_reading_csv_imports_nothing_heavy(examples):
    script = "import sys, wmms_ref; wmms_ref.load(sys.argv[1]); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script, examples / "team.csv"], text=True)
    assert {"wmms_ref", "openpyxl", "numpy", "networkx", "highspy"} & set(modules.split()) == {"wmms_ref"}
