//! Entry points for display lists and the attribute stacks.
