@echo off
rem Installs Keelblock, loads the examples and serves them. Arguments go to `keelblock serve`.
set "launcher=python"
py -3 -c "" >nul 2>nul && set "launcher=py -3"
%launcher% "%~dp0bootstrap.py" run %*
