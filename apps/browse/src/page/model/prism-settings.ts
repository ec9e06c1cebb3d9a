// Prism reads these as it loads. They keep it from searching the page and from listening for messages.
Object.assign(window, { Prism: { manual: true, disableWorkerMessageHandler: true } });

export {};
