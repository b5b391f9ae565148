- fields:
    hObject: event
