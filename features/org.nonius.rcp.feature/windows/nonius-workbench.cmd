@echo off
rem Opens the workbench without a console; for a desktop icon. An argument names the workspace.
setlocal
set NONIUS_DETACH=yes
"%~dp0nonius.cmd" workbench %*
