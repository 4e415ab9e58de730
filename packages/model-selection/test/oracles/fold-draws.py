"""Writes fold-draws.json: python3 fold-draws.py > fold-draws.json"""
import json
import random

# Sizes on both sides of each point where random.sample changes its method.
CASES = [(2, 1), (10, 3), (16, 1), (21, 5), (22, 5), (29, 3), (85, 6), (86, 6), (85, 21),
         (277, 22), (278, 22), (5000, 4)]

print(json.dumps([
    {"size": size, "count": count, "drawn": sorted(random.Random(48912).sample(range(size), count))}
    for size, count in CASES
]))
