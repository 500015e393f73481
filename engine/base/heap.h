#pragma once

namespace whoknew {

/// Asks for the heap to be made of huge pages, which halves the time of a large check where page faults are dear, as
/// in a virtual machine. It is for a program's main, before any thread starts, and does nothing where the system
/// cannot.
void preferHugePages();

} // namespace whoknew
