package org.coppice.input.problog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.core.limits.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs in several files: consult, modules and tables. */
class ProgramReaderTest {
    private static final String MODULE = """
            :- module(m, [shown/1, listed/1]).
            shown(X) :- hidden(X), \\+ hidden(none).
            listed(L) :- findall(X, call(hidden, X), L).
            0.5::hidden(inner).
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private String probabilities(String program) {
        return Worlds.probabilities(Worlds.ground(program, folder)).toString();
    }

    private void assertRefused(String start, String program) {
        String message =
                assertThrows(BadInput.class, () -> probabilities(program)).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @Test
    void aNameIsRelativeToTheFileThatHoldsIt() throws IOException {
        write("parts/first.pl", "p(2). :- [second].");
        write("parts/second.pl", "\uFEFFp(3).\r\n");
        write("second.pl", "p(4).");
        assertEquals(
                "{q([1, 5, 2, 3, 4])=1}",
                probabilities("p(1). :- consult('parts/first'), ['second.pl']. p(5)."
                        + "q(L) :- findall(X,p(X),L). query(q(_))."));
    }

    @Test
    void aFileIsReadOnceHoweverOftenItIsNamed() throws IOException {
        String main = "0.5::a. :- [other, './other.pl']. query(a). query(b).";
        write("main.pl", main);
        write("other.pl", "0.5::b. :- consult(main). :- use_module(other).");
        assertEquals("{a=1/2, b=1/2}", probabilities(main));
    }

    @Test
    void errorsNameTheFileAndItsLine() throws IOException {
        write("outer.pl", ":- [broken].");
        write("broken.pl", "a.\n\nb :- c.");
        write("syntax.pl", "a.\nb c.");
        assertRefused("line 2: in broken.pl, line 3: no clause", "query(b).\n:- [outer].");
        assertRefused("line 1: in syntax.pl, line 2: expected '.'", ":- [syntax].");
        assertRefused("line 1: there is no file absent", ":- consult(absent).");
        LanguageTest.assertRefused("line 1: a program that is not read from a file cannot load", ":- [outer].");
    }

    @Test
    void aModuleShowsOnlyWhatItExports() throws IOException {
        write("m.pl", MODULE);
        assertEquals(
                "{hidden(outer)=1, listed([])=1/2, listed([inner])=1/2, shown(inner)=1/2}",
                probabilities(":- use_module(m). hidden(outer). query(shown(_)). query(hidden(_)). query(listed(_))."));
        assertEquals("{shown(own)=1}", probabilities(":- use_module(m). shown(own). query(shown(_))."));
        assertEquals("{s(inner)=1/2}", probabilities(":- use_module(m, [shown/1 as s]). query(s(_))."));
        assertEquals(
                "{in(a,[a])=1}", probabilities(":- use_module(library(lists), [member/2 as in]). query(in(_,[a]))."));
        assertRefused("line 1: no clause", ":- use_module(m). query(hidden(_)).");
        assertRefused("line 1: no clause", ":- use_module(m, except([shown/1])). query(shown(_)).");
        assertRefused("line 1: the module does not export hidden/1", ":- use_module(m, [hidden/1]).");
    }

    @Test
    void aTableGivesAFactForEachRow() throws IOException {
        write("t.csv", "\uFEFFname,n,p\r\n\"a, \"\"b\"\"\" ,1,0.5\r\n\r\n,,\r\n7,-2,1\r\n");
        assertEquals(
                "{f('7',-2)=1, f('a, \"b\"',1)=1/2}",
                probabilities(
                        ":- use_module(library(db)). :- csv_load('t.csv', t). P::f(A,N) :- t(A,N,P). query(f(_,_))."));
        write("empty.csv", "name\n");
        assertEquals("{t(a)=0}", probabilities(":- csv_load('empty.csv', t). query(t(a))."));
    }

    @Test
    void aNameInBothATableAndTheProgramIsOneNameAndIsReported() throws IOException {
        write("t.csv", "name\nbob\n");
        String program = ":- csv_load('t.csv', t). 0.5::f(X) :- t(X). g :- f(_). ";
        Grounding both = Worlds.ground(program + "g :- f(bob). query(g).", folder);
        assertEquals("{g=1/2}", Worlds.probabilities(both).toString());
        assertTrue(both.warnings().get(0).startsWith("bob stands in a table and in the program"));
        assertEquals(0, Worlds.ground(program + "query(g).", folder).warnings().size());
    }

    @Test
    void aNumberAsTextOrInTheHeaderIsReported() throws IOException {
        String program = ":- csv_load('t.csv', t). query(t(b,2)).";
        write("t.csv", "n,v\na,\nb,2\n");
        assertTrue(Worlds.ground(program, folder).warnings().get(0).contains("line 3: the number 2 is read as text"));
        write("t.csv", "b,2\na,1\n");
        assertTrue(Worlds.ground(program, folder).warnings().get(0).endsWith("is taken as the header"));
    }

    @Test
    void aTableThatCouldBeMisreadIsRefused() throws IOException {
        String[][] cases = {
            {"a,b\n1,2\n3\n", "in t.csv, line 3: the row has 1 fields"},
            {"a\n1\n2.5\n", "in t.csv, line 3: expected an integer"},
            {"a;b\n1;2\n", "the columns of t.csv must be separated by commas"},
            {"a\n\"open\n", "t.csv is not valid CSV"},
            {"", "t.csv has no header"}
        };
        for (String[] refused : cases) {
            write("t.csv", refused[0]);
            assertRefused("line 1: " + refused[1], ":- csv_load('t.csv', t).");
        }
    }
}
