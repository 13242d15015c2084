package org.coppice.problog;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.limits.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The tables and the stack of work on them. A caller resumes only after all work that its call set off, so a table is
 * complete by then unless it is part of a recursion. Mutually recursive tables complete together; they are found as in
 * the path-based algorithm for strongly connected components.
 */
final class Agenda {
    private static final int TABLE_BYTES = 400;
    private static final int READER_BYTES = 200;
    private static final int ANSWER_BYTES = 80;

    /** A piece of work that takes little time and pushes what remains. */
    interface Task {
        /** The line to blame for an error. */
        int line();

        void run();
    }

    private final Meter meter;
    private final ArrayDeque<Task> tasks = new ArrayDeque<>();
    private final Map<Struct, Table> sets = new HashMap<>();
    private final Map<Struct, Table> bags = new HashMap<>();
    private final List<Table> incomplete = new ArrayList<>();

    /** The depths of the incomplete tables from which on, so far, no table has called an older one. */
    private final IntArrayList leaders = new IntArrayList();

    Agenda(Meter meter) {
        this.meter = meter;
    }

    void push(Task task) {
        tasks.push(task);
    }

    void runAll() {
        while (!tasks.isEmpty()) {
            Task task = tasks.pop();
            try {
                meter.step(1);
                task.run();
            } catch (Fault fault) {
                throw new BadInput(task.line(), fault.reason());
            }
        }
    }

    /** The table of a call that was made before, on which the running task now depends. */
    @Nullable
    Table revisit(Struct call, boolean bag) {
        Table table = (bag ? bags : sets).get(call);
        while (table != null && !table.isComplete() && leaders.topInt() > table.depth()) {
            leaders.popInt();
        }
        return table;
    }

    /** Makes a table. Push what is to follow it, then {@link #fill} it. */
    Table create(Struct call, boolean bag, int line) {
        meter.keep(TABLE_BYTES);
        Table table = new Table(call, bag, line, incomplete.size());
        (bag ? bags : sets).put(call, table);
        leaders.add(table.depth());
        incomplete.add(table);
        return table;
    }

    void fill(Table table, Task clauses) {
        push(new Completion(table));
        push(clauses);
    }

    void answer(Table table, Table.Answer answer) {
        meter.keep(ANSWER_BYTES);
        table.add(answer);
        meter.step(table.readers().size());
        for (Reader reader : table.readers()) {
            if (reader.asleep) {
                reader.asleep = false;
                push(reader);
            }
        }
    }

    /** Goes through a table's answers, those still to come included. */
    abstract class Reader implements Task {
        private final Table table;
        private int next;
        private boolean started;
        private boolean asleep;

        Reader(Table table) {
            this.table = table;
        }

        /** Called once, before any answer. */
        abstract void open(Table opened);

        abstract void read(Table.Answer answer);

        @Override
        public final void run() {
            if (!started) {
                started = true;
                open(table);
                if (!table.isComplete()) {
                    meter.keep(READER_BYTES);
                    table.addReader(this);
                }
            }
            asleep = next == table.answers().size();
            if (!asleep) {
                push(this);
                Table.Answer answer = table.answers().get(next++);
                if (!table.isOutdated(answer)) {
                    read(answer);
                }
            }
        }
    }

    private final class Completion implements Task {
        private final Table table;

        Completion(Table table) {
            this.table = table;
        }

        @Override
        public int line() {
            return table.line();
        }

        @Override
        public void run() {
            int depth = table.depth();
            if (leaders.topInt() == depth) {
                leaders.popInt();
                complete(incomplete.subList(depth, incomplete.size()));
            }
        }

        private void complete(List<Table> recursion) {
            boolean dependsOnMode = false;
            for (Table member : recursion) {
                dependsOnMode |= member.dependsOnMode();
            }
            for (Table member : recursion) {
                if (dependsOnMode) {
                    member.markDependsOnMode();
                }
                member.complete();
            }
            recursion.clear();
        }
    }
}
