import pytest

from checker import InputError
from checker.readers.section_forces import read_section_forces


@pytest.mark.parametrize(
    "content",
    [
        b"N,My,Mz\n-1000,170.5,0\n",
        b"mz, n ,MY,name\r\n0,-1000,170.5,first\r\n\r\n",
        b"N,My\n-1000,170.5",
        b"Forces,,\n2026,,\nN,My,Mz\n-1000,170.5,0\n",
        b'N,My,Mz\n"-1000","170,5",0\n',
        "Зусилля\n\nN (кН);Му (кН·м);Mz;\n-1 000;170,500;0;\n;;;\n".encode("cp1251"),
        "N\tMy\tMz\n−1000\t170,5\t0\n".encode("utf-16"),
        b"N [MN],My [kNm],Mz\n-1,170.5,0\n",
    ],
)
def test_forms_of_one_table(content):
    assert read_section_forces(content, "f.csv").tolist() == [[-1000, 170.5, 0]]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("N,My,Mz\n1,***,3\n1,2,\n", r"f.csv:2: My: .*not a number.*\nf.csv:3: Mz"),
        ("N,My,Mz\n1,nan,3\n", "f.csv:2: My: .*finite"),
        ("N,My,Mz\n1,2,3\n\n1,2e9,3\n", "f.csv:4: My: .*too large"),
        ("N,My,Mz\n1,2,3\n#4,5,6\n", "f.csv:3: N: .*not a number"),
        ("N,My,Mz\n1,170,5,3\n", "f.csv:2: has 4 cells"),
        ("N,My,Mz\n1,2\n", "f.csv:2: has 2 cells"),
        ("N,Mx,Mz\n1,2,3\n", "f.csv:1: Mx: is not a known column"),
        ("N,My,My\n1,2,3\n", "appears twice"),
        ("N (m),My\n1,2\n", "not a unit of force"),
        ("1,2,3\nN,My,Mz\n4,5,6\n", "no headings"),
        ("N,My,Mz", "no rows"),
        ('N,My,Mz,note\n0,5,0,"a\n0,900,0,b\n', "check the quotes"),
        ("Units: tf, tf·m\nN,My,Mz\n0,50,0\n", "a unit above the headings"),
        ("0,900,0,a\nN,My,Mz,note\n0,50,0,b\n", "no headings"),
        ("My\n1,500\n", "ambiguous"),
    ],
)
def test_nothing_unreadable_becomes_zero(text, complaint):
    with pytest.raises(InputError, match=complaint):
        read_section_forces(text.encode(), "f.csv")
