FROM base
ENV ROLE=api
