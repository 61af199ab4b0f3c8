"""Twins of the textbook code for large work, and the glue that compiles them.

The tests hold each twin's results equal to the textbook function's.
"""
