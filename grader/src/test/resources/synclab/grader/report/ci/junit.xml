<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="synclab" tests="6" failures="3" errors="0" skipped="1">
  <testsuite name="philosophers" tests="5" failures="2" errors="0" skipped="1">
    <testcase classname="philosophers" name="forks">
      <system-out>A fork is in one hand at a time.
Proved.
every schedule of these, with up to 1 spurious wake-up:
- 3 philosophers
- 5 philosophers
sampled: 40,000 schedules of 5 philosophers, 4 meals each
</system-out>
    </testcase>
    <testcase classname="philosophers" name="progress" file="lab/src/Table.java" line="6">
      <failure message="Deadlock: five philosophers each hold one fork and wait for the next.">FAIL progress   Deadlock: five philosophers each hold one fork and wait for the next.

  Scenario: 5 philosophers.
  The shortest schedule found:
   1  philosopher 0  Table.java:5  forks[left].lock();   takes forks[0]
   2  philosopher 1  Table.java:5  forks[left].lock();   takes forks[1]
   3  philosopher 2  Table.java:5  forks[left].lock();   takes forks[2]
   4  philosopher 3  Table.java:5  forks[left].lock();   takes forks[3]
   5  philosopher 4  Table.java:5  forks[left].lock();   takes forks[4]
   6  philosopher 0  Table.java:6  forks[right].lock();  waits for forks[1]
   7  philosopher 1  Table.java:6  forks[right].lock();  waits for forks[2]
   8  philosopher 2  Table.java:6  forks[right].lock();  waits for forks[3]
   9  philosopher 3  Table.java:6  forks[right].lock();  waits for forks[4]
  10  philosopher 4  Table.java:6  forks[right].lock();  waits for forks[0]

  Now stuck at Table.java:6   forks[right].lock();
      philosopher 0 holds forks[0] and waits for forks[1], held by philosopher 1
      philosopher 1 holds forks[1] and waits for forks[2], held by philosopher 2
      philosopher 2 holds forks[2] and waits for forks[3], held by philosopher 3
      philosopher 3 holds forks[3] and waits for forks[4], held by philosopher 4
      philosopher 4 holds forks[4] and waits for forks[0], held by philosopher 0

  Rule:  Every call that may finish does finish: no deadlock, lost wake-up or endless loop.
  Why:   Circular wait. Each thread waits for a lock that the next one holds.
  Where: src/Table.java:6   forks[right].lock();
  Think: Which of the four conditions for deadlock is the easiest to break here?
  Again: synclab replay lab 3Fq9xT
</failure>
    </testcase>
    <testcase classname="philosophers" name="no-crash">
      <system-out>No exception escapes a call, the constructor or a thread of the solution.
Held in every run, but that is no proof.
every schedule of these, with up to 1 spurious wake-up:
- 3 philosophers
- 5 philosophers
sampled: 40,000 schedules of 5 philosophers, 4 meals each
</system-out>
    </testcase>
    <testcase classname="philosophers" name="race-free" file="lab/src/Table.java" line="6">
      <failure message="Two threads write meals, and nothing orders them.">FAIL race-free   Two threads write meals, and nothing orders them.

  Scenario: 5 philosophers.
  The shortest schedule found, in Table.java:
&gt;  1  philosopher 0  :10  食事の回数 += "箸と茶碗と湯呑みを両手に持って食べる哲学者...  writes meals

  Rule:  Conflicting accesses to shared data are ordered by happens-before.
  Where: src/Table.java:6   forks[right].lock();
  Think: Which one lock guards this data, and is it held at both accesses?
  Again: synclab replay lab 3Fq9xT
</failure>
    </testcase>
    <testcase classname="philosophers" name="no-busy-wait" file="lab/src/Table.java" line="6">
      <skipped message="Advisory: A waiting philosopher spins.">ADVICE no-busy-wait   A waiting philosopher spins. This costs no points.

  Scenario: 5 philosophers.
  The shortest schedule found, in Table.java:
   1  philosopher 1  :7  while (!ready &amp;&amp; attempts.incrementAndGet() &lt; LIMIT_ON_THE_NUMBER...  spins

  Rule:  A waiting call is blocked: it does not spin or poll.
  Where: src/Table.java:6   forks[right].lock();
  Think: Could the thread that changes the condition wake this one instead?
  Again: synclab replay lab 3Fq9xT
</skipped>
    </testcase>
  </testsuite>
  <testsuite name="h2o" tests="1" failures="1" errors="0" skipped="0">
    <testcase classname="h2o" name="not started" file="lab/src/Table.java" line="4">
      <failure message="not started">The problem h2o (h2o): NOT STARTED, 0 of 25 points

  This solution has not been started: it still throws UnsupportedOperationException.

  Where: src/Table.java:4   void wantsToEat(int p, Runnable eat) {
  Read:  synclab show h2o
  Stuck: synclab hint h2o
</failure>
    </testcase>
  </testsuite>
</testsuites>
