//! Preliminary ship design, from a deadweight to a checked midship section.
