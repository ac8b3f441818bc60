# shellcheck shell=bash
# 'plumbline convert' in a 512 MiB heap beside RTKLIB's convbin, on made-up NovAtel logs of one flight and of ten. They
# must write the same observations.
needs convbin rtklib
program Convert 100
program Convert 1000
