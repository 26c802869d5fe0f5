// moc 6.4 cannot parse <concepts> unless it has read the standard library's configuration first.
#include <cstddef>
