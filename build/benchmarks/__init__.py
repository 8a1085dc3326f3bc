"""Benchmark cases, a module for each topic. ``build/benchmark.py`` runs every ``bench_*``."""
