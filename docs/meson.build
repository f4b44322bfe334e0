install_man('dayan.1')
