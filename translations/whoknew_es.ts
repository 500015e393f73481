<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>engine</name>
    <message>
        <source>This violation of %1 does not belong to the scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time ran out while entries and laws were compared with the trace, so some warnings may be missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checking %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>looking for contradictions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time ran out before the trace was built and found consistent, so everything is undecided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>resolving names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (heard at %2, line %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (known from %2, line %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the law %1 (line %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at %1, %2 would know everything, because these contradict each other: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory for this scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is refused at %2, so nothing happens: it requires %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are not independent: in the other order the step at %3 ends differently; the written order is used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this step has too many pairs of calls that touch the same things to try them all for independence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (further warnings of this kind are not listed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 never accepts %2, since it speaks of that agent&apos;s own knowledge or belief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names the instant %2, which is no stamp, so quantified laws and rules do not reach it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 knows %2, which is false in the trace; write &apos;hears&apos; for what may be false, or state a &apos;fact&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the trace&apos;s own facts break this law, for this is false in it: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; uses L or A, which are false at the first stamp, so it misses what agents are told there; add an empty step before %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is outside the paper&apos;s policy grammar, which has the forms &apos;not α&apos; and &apos;φ -&gt; not α&apos;; it is checked all the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a law cannot speak of what anyone knows or believes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a stamp must be a number, a clock time or a date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a stamp cannot be the very first or last 64-bit number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stamps must rise strictly, but %1 comes after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a parameter&apos;s domain takes no instant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a predicate; state it with &apos;fact&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a connection; change it with &apos;connect&apos; and &apos;disconnect&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a permission; change it with &apos;permit&apos; and &apos;revoke&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing can be added to Time; write a step instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;requires&apos; belongs at the top of an event, before its other statements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a truism holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a contradiction holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 falls on a weekend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fall on a weekend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is some %1 such that %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no %1 such that %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not the case that %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for every %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 until %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 on, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>until %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while the policy is switched on, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 requires that %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 if and only if %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stamp %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>agent %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hears at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not hear at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 happens at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not happen at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not hold at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the permission “%2” towards %3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks the permission “%2” towards %3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a “%2” connection to %3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no “%2” connection to %3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is before %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no later than %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no earlier than %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 knows at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not know at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 believes at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not believe at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 learns at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not learn at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 forgets at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not forget at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes to believe at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not come to believe at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stops believing at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not stop believing at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>someone in %1 knows at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nobody in %1 knows at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>everyone in %1 knows at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not everyone in %1 knows at %2 that %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stamp before %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stamp after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (as of %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; none is declared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; did you mean &apos;%2&apos;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown domain &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown policy &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown event &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown predicate, connection or permission &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong number of arguments for &apos;%1&apos;: it takes %2, not %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time is the same at every instant, so it takes no index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown name &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown name &apos;%1&apos; where a member of %2 is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown function &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;now&apos; has a meaning only in a step or an event; name an instant here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to %2, but a member of %3 is needed here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P needs a permission, and &apos;%1&apos; is not one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a member of %1 cannot be compared with a member of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a group of agents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more than %1 variables are bound at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the instant %1 moved by %2 does not fit in 64 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown time zone &apos;%1&apos;; write one such as &quot;Europe/Stockholm&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a member of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a function is a table over finite domains, so it cannot use Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a value for these arguments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1(%2) has no value; add a row for it, or &apos;otherwise&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this formula unfolds to more than %1 parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>entries, laws and questions unfold to more than %1 formulas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the trace would hold more than %1 calls, facts and entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>events call each other more than %1 deep, so they probably never stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is a control character here, or bytes that are not text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this quotation has no closing quote on its line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a backslash between quotes must start an escape; write two for the backslash itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fit in a 64-bit whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number; for part of a unit use a smaller one, as in 90m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a number nor a name; the units are s, m, h and d, and a name that starts with a digit needs quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a date as in 2016-04-16; if %1 is a subtraction, put spaces in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the date %1 does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no valid time of day; write one as in 09:30 or 21:00:15</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot carry a zone; times are in UTC unless the scenario declares a timezone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the character %1 has no meaning here; a name that contains it needs double quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the scenario is too large: it has more than %1 parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is nested more than %1 levels deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a whole number, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a duration cannot be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a duration such as 10, 5m, 24h, 7d or forever, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;%1&apos;, but found %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;%1&apos; or &apos;%2&apos;, but found %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a name, but found %1; a name that starts with a digit needs quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a name, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of the text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a declaration, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a statement belongs inside a step, as in at 0 { … }, or inside an event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a declaration, but found %1; the nearest keyword is &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stated twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file is in format %1, from a newer version of WhoKnew; this version reads format %2; update WhoKnew to open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>formats are numbered from 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected text in double quotes, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;conservative&apos;, &apos;susceptible&apos; or &apos;discerning&apos;, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;,&apos; before %1; a name that contains a space needs double quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;agent&apos; gives one agent&apos;s settings in braces; to declare agents, write &apos;agents&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;window&apos;, &apos;beliefs&apos;, &apos;reputation&apos; or &apos;}&apos;, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a connection or permission always joins two agents, so it lists no domains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>join a date and a time with T, as in 2016-04-16T21:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a formula, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only K, B, L, F, A, R, S, E and P, as capitals, take two things in brackets; a predicate takes its time there, as in loc[t](Alice, pub)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs an agent and a time, as in %1[Bob, t]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only S and E take a set of agents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a comparison such as = or &lt;, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a formula by itself; a predicate needs its time in brackets, as in %1[t], and anything else needs a comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a library. &apos;use&apos; reads only files whose names end in .osn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no built-in library %1; the nearest is %2; for a file of your own, write use &quot;%1.osn&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 uses itself, directly or through another library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a scenario may use at most %1 libraries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the library %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the library %1 is from a newer version of WhoKnew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the library %1 has a syntax error at line %2, column %3; check that file by itself to see it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a library, because it has a step at line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory to read this scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected an operator or the end of the formula, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this &apos;{&apos; is never closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a statement, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this statement takes no time in brackets: it happens at its own stamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &apos;(&apos;, &apos;knows&apos; or &apos;hears&apos; after %1, but found %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only &apos;hears&apos; can name a teller with &apos;from&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a name or an instant, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a duration such as 10, 5m, 24h or 7d to add or subtract, but found %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more than %1 arguments here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts as UTF-16 text, but it is damaged or cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a text file; if it is compressed or a workbook, unpack it or save it as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a scenario and its libraries may be at most %1 MiB together</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
