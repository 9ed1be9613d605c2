@echo off
rem Installs what the tests need and runs them. Arguments go to pytest.
set "launcher=python"
py -3 -c "" >nul 2>nul && set "launcher=py -3"
%launcher% "%~dp0bootstrap.py" test %*
