; A source with no profile of its own is placed by these, wherever it shares their code.
use scientific.profile
use textbook.profile
use chebyshev.profile
use taylor.profile
