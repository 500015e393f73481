#pragma once

namespace whoknew::cli {

/// Asks for the heap to be made of huge pages, which halves the time of a large check where page faults are dear, as
/// in a virtual machine. Call it before any thread starts. It does nothing where the system cannot.
void preferHugePages();

} // namespace whoknew::cli
