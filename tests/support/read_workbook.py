"""Prints the cells of a workbook as JSON, {sheet: rows}, as read by openpyxl: a reader that is not ours."""

import json
import sys

import openpyxl

json.dump({sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(sys.argv[1])}, sys.stdout)
