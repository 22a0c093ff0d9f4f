"""The C files that every exported library is built from."""
